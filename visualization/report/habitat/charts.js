// Metrics against capacity, and the critical capacities as bars.

const COUNTED = DATA.room ? `Room for ${DATA.counts}` : capitalised(DATA.counts);
const CAPACITY_TITLE = DATA.counts ? COUNTED : DATA.lever;
const MOST_BAR_SERIES = 7;

/** The first two colours are the estimate's and the answer's. */
const actionColour = (at) => PALETTE[2 + (at % (PALETTE.length - 2))];

/** Names the stock or beach only where the targets are on more than one. */
const unitPrefix = ({ unit }, metrics) =>
  metrics.some(({ result }) => result.unit !== unit) ? `${unit}: ` : '';

/** Far above the critical point the curves are flat, and would squeeze it into the margin. */
function pointsNear({ points, spawners }) {
  const { value, upper } = spawners;
  const missedAbove = ({ spawners: room, metrics }) =>
    room > value &&
    metrics.some(({ result: { target, estimate } }) =>
      target.atLeast ? estimate.upper < target.limit : estimate.lower >= target.limit,
    );
  if (!(value > 0) || points.some((point) => point.spawners > 2 * value && missedAbove(point))) {
    return points;
  }
  const beyond = points.findIndex((point) => point.spawners >= largest([2 * value, upper]));
  return beyond < 0 ? points : points.slice(0, beyond + 1);
}

function criticalMark({ value, lower, upper }) {
  return drawing(
    (toPixel, { x, y, width, height }) => {
      const across = (room) => Math.min(x + width, toPixel([room, 0])[0]);
      const right = isNumber(upper) ? across(upper) : x + width;
      const stroke = colour('vermilion');
      return [
        {
          type: 'rect',
          shape: { x: across(lower), y, width: right - across(lower), height },
          style: { fill: stroke, opacity: 0.15 },
        },
        segment([across(value), y], [across(value), y + height], { stroke, lineWidth: 2 }),
        {
          type: 'text',
          style: { text: readable(value), x: across(value), y: y - 15, align: 'center', fill: stroke },
        },
      ];
    },
    { z: 2 },
  );
}

function addCurve(parent, setting, index) {
  const points = pointsNear(setting);
  const { result, target } = points[0].metrics[index];
  const estimates = points.map(({ metrics }) => metrics[index].result.estimate);
  const found = isNumber(setting.capacity);
  const blue = colour('blue');
  const actionCurve = (action, at) =>
    line(
      action.points
        .filter(({ spawners }) => spawners <= points.at(-1).spawners)
        .map(({ spawners, metrics }) => [spawners, metrics[index].result.estimate.value]),
      { color: actionColour(at), width: 1.5, type: 'dashed' },
      { symbolSize: 4, z: 3 },
    );
  addFigure(parent, {
    title: capitalised(unitPrefix(result, points[0].metrics) + result.description),
    keys: [
      { label: 'Estimate, with its 95% interval', color: blue, type: 'solid' },
      found && { label: 'Least that meets every target', color: colour('vermilion'), type: 'solid' },
      ...setting.actions.map(({ name }, at) => ({
        label: capitalised(name),
        color: actionColour(at),
        type: 'dashed',
      })),
    ],
    caption:
      `Each dot is a ${DATA.noun} tried. Those far from the answer get fewer trials, so their ` +
      'intervals are wider. The file capacities.csv has them all' +
      (setting.actions.length ? ', and action-capacities.csv those of the actions.' : '.'),
    height: 320,
    option: {
      grid: { top: 24 },
      xAxis: xAxis(CAPACITY_TITLE, tick),
      yAxis: metricAxis(yAxis, result.metric, result.scale),
      tooltip: tooltip('axis', ([{ seriesIndex, dataIndex }]) => {
        const action = setting.actions[seriesIndex - 1];
        const { spawners, trials, metrics } = (action?.points ?? points)[dataIndex];
        return [
          ...(action ? [capitalised(action.name)] : []),
          `${CAPACITY_TITLE}: ${readable(spawners)}`,
          `${metrics[index].text} (${metrics[index].interval || 'no interval'})`,
          `${readable(trials)} trials`,
        ];
      }),
      series: [
        line(
          points.map(({ spawners }, at) => [spawners, estimates[at].value]),
          { color: blue, width: 2 },
          { symbolSize: 5, z: 4 },
        ),
        ...setting.actions.map(actionCurve),
        band(
          points.map(({ spawners }, at) => [spawners, estimates[at].lower, estimates[at].upper]),
          blue,
          0.2,
        ),
        limitLines([
          { value: result.target.limit, label: `Target: ${target}`, below: result.target.atLeast },
        ]),
        reach(points[0].spawners, [result.target.limit, ...estimates.map(({ upper }) => upper)]),
        found && criticalMark(setting.spawners),
      ].filter(Boolean),
    },
  });
}

/** One bar with its interval and its value, at a place along the axis of groups. */
function barShapes({ spawners: { value, lower, upper } }, centre, half, fill, toPixel, box) {
  const height = (room) => toPixel([0, room])[1];
  const ink = colour('ink');
  const label = (text, y) => ({
    type: 'text',
    style: { text, x: centre, y: y - 15, align: 'center', fill: ink },
  });
  if (!isNumber(value)) return [label('none', height(0))];
  const top = isNumber(upper) ? height(upper) : box.y;
  const y = height(value);
  const shape = { x: centre - half, y, width: 2 * half, height: height(0) - y };
  const whisker = { stroke: ink, lineWidth: 1.5, lineDash: isNumber(upper) ? null : [3, 3] };
  return [
    { type: 'rect', shape, style: { fill } },
    segment([centre, height(lower)], [centre, top], whisker),
    half > 12 && label(readable(value), top),
  ].filter(Boolean);
}

/** The last lever varied gives the colours, if it has few values, and the others the groups. */
function addBars(parent) {
  const lastValues = distinct(DATA.settings.map(({ values }) => values.at(-1)));
  const coloured = DATA.axes.length > 1 && lastValues.length <= MOST_BAR_SERIES;
  const perGroup = coloured ? lastValues.length : 1;
  const outer = (list) => (coloured ? list.slice(0, -1) : list).join(', ');
  const groups = DATA.settings.filter((_, at) => at % perGroup === 0);
  const shapes = (toPixel, box) =>
    DATA.settings.flatMap((setting, at) => {
      const width = Math.min(80, (0.75 * box.width) / DATA.settings.length);
      const middle = toPixel([Math.floor(at / perGroup), 0])[0];
      const centre = middle + ((at % perGroup) - (perGroup - 1) / 2) * width;
      return barShapes(setting, centre, 0.46 * width, PALETTE[at % perGroup], toPixel, box);
    });
  const tops = DATA.settings.flatMap(({ spawners }) => [spawners.value, spawners.upper]);
  addFigure(parent, {
    keys: coloured
      ? lastValues.map((value, at) => ({ label: `${DATA.axes.at(-1)} ${value}`, color: PALETTE[at] }))
      : [],
    caption:
      `Each bar is the least ${DATA.noun} that meets every target, and its line is the 95% interval, ` +
      `dashed if it is open above. "None" means that no ${DATA.noun} tried is enough.`,
    option: {
      grid: { top: 24 },
      xAxis: xAxis(outer(DATA.axes), String, {
        type: 'category',
        data: groups.map(({ values }) => outer(values)),
      }),
      yAxis: yAxis(CAPACITY_TITLE, tick, { min: 0 }),
      series: [drawing(shapes, { z: 3 }), reach(0, tops)],
    },
  });
}
