// A metric against one lever, with a curve for each value of a second.
// A slice is { x, y, rows }: two axes (y may be null), and cell numbers by y value, then x value.

const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond'];
/** The pixels of a half-page panel that its marks may fill, leaving gaps between the groups. */
const ROOM_FOR_MARKS = 240;
/** The letters that fit side by side under such a panel. */
const ROOM_FOR_LETTERS = 50;

const leverTitle = ({ lever, unit }) => (unit ? `${lever} (${unit})` : lever);
const metricTitle = ({ name, scale }) =>
  name + { PROPORTION: ' (%)', NUMBER: '', YEAR: ' (year)', DAY: ' (day of the year)' }[scale];
const curveKeys = (y) =>
  (y?.labels ?? []).map((label, n) => ({ label: `${y.lever} ${label}`, ...stroke(n) }));
const pointsOf = (metric, cells) => cells.map((cell) => metric.points[cell] ?? {});

/** A lever's axis from its first value to its last. */
function leverAxis(make, lever) {
  const { numbers, labels } = lever;
  if (!lever.continuous)
    return make(leverTitle(lever), (label) => label, { type: 'category', data: labels });
  const isYear = numbers.every((value) => Number.isInteger(value) && value > 1900 && value < 2200);
  return make(leverTitle(lever), isYear ? String : tick, {
    min: numbers[0],
    max: numbers.at(-1),
    minInterval: numbers.every(Number.isInteger) ? 1 : 0,
    splitLine: { show: false },
  });
}

/** The axis under the curves. Names that do not fit level are slanted, so that none is hidden. */
function settingsAxis(lever) {
  const level = leverAxis(xAxis, lever);
  const { continuous, labels } = lever;
  const longest = Math.max(...labels.map((label) => label.length));
  if (continuous || labels.length > 16 || longest * labels.length <= ROOM_FOR_LETTERS)
    return { xAxis: level };
  const width = Math.min(140, 8 * longest);
  const depth = 0.7 * width;
  const slanted = { interval: 0, hideOverlap: false, rotate: 45, width, overflow: 'truncate' };
  return {
    xAxis: { ...level, nameGap: depth + 20, axisLabel: { ...level.axisLabel, ...slanted } },
    grid: { bottom: depth + 40 },
  };
}

/** The tooltip of a series whose data carry their cell's number. */
function cellTooltip(metric) {
  return tooltip('item', ({ data: { cell } }) => {
    const { text = 'no value', interval, p20, p80 } = metric.points[cell] ?? {};
    const format = { PROPORTION: percent, NUMBER: readable, YEAR: Math.round, DAY: readable }[metric.scale];
    return [
      `${metric.name}: ${text}`,
      interval && `95% interval ${interval}`,
      isNumber(p20) && isNumber(p80) && `Middle 60% of trials: ${format(p20)} to ${format(p80)}`,
      ...AXES.map((each) => `${each.lever} ${valueIn(cell, each)}`),
      capitalised(DATA.verdicts[cell].text),
    ];
  });
}

/** Upright bars through rows of [x, low, high], moved sideways by some pixels. */
function bars(rows, shift, style) {
  return drawing((toPixel) =>
    rows
      .filter((row) => row.every(isNumber))
      .map(([x, low, high]) => {
        const [[across, y1], [, y2]] = [toPixel([x, low]), toPixel([x, high])];
        return segment([across + shift, y1], [across + shift, y2], style);
      }),
  );
}

function curveSeries(metric, { x, rows }, cells, n) {
  const points = pointsOf(metric, cells);
  const xs = x.continuous ? x.numbers : indices(cells.length);
  const between = (low, high) => points.map((point, at) => [xs[at], point[low], point[high]]);
  const data = points.map((point, at) => ({
    value: [xs[at], point.value ?? null],
    cell: cells[at],
  }));
  const { color } = stroke(n);
  const symbol = SYMBOLS[n % SYMBOLS.length];
  // Bars at the same value are set side by side so that each can be seen.
  const step = x.continuous
    ? Math.min(4, 70 / rows.length)
    : Math.min(14, ROOM_FOR_MARKS / (rows.length * cells.length));
  const shift = (n - (rows.length - 1) / 2) * step;
  const spread = bars(between('p20', 'p80'), shift, {
    stroke: color,
    lineWidth: x.continuous ? 3 : Math.max(2, step * 0.65),
    opacity: 0.3,
  });
  if (x.continuous) {
    const curve = line(
      [],
      { ...stroke(n), width: 2 },
      { data, symbol, symbolSize: cells.length > 30 ? 4 : 7 },
    );
    return [spread, band(between('lower', 'upper'), color, 0.2), curve];
  }
  const dots = {
    type: 'scatter',
    data,
    color,
    symbol,
    symbolSize: Math.min(9, Math.max(5, step)),
    symbolOffset: [shift, 0],
    itemStyle: { opacity: 1 },
  };
  return [spread, bars(between('lower', 'upper'), shift, { stroke: color, lineWidth: 2 }), dots];
}

/** The value axis covers all the cells drawn, so that panels of one metric share a scale. */
function curvesFigure(metric, slice, drawn) {
  const { x, y, rows } = slice;
  const points = pointsOf(metric, rows.flat());
  const { limit, atLeast } = metric.points.find(Boolean).target ?? {};
  const limits = metric.target
    ? [{ value: limit, label: `Target: ${metric.target}`, below: atLeast }]
    : [];
  const extent = pointsOf(metric, drawn).flatMap((at) => [at.value, at.lower, at.upper, at.p20, at.p80]);
  const hasSpread = points.some(({ p20 }) => isNumber(p20));
  return {
    keys: curveKeys(y),
    caption:
      `Points are the settings tried; ${x.continuous ? 'the ribbon' : 'the thin bar'} is the 95% Monte Carlo interval.` +
      (hasSpread ? ' Pale bars span the 20th to 80th percentile of trials.' : '') +
      (points.some(({ value }) => !isNumber(value)) ? ' Settings with no value are left out.' : ''),
    option: {
      ...settingsAxis(x),
      yAxis: metricAxis(yAxis, metricTitle(metric), metric.scale),
      tooltip: cellTooltip(metric),
      series: [
        ...rows.flatMap((cells, n) => curveSeries(metric, slice, cells, n)),
        limitLines(limits),
        reach(x.continuous ? x.numbers[0] : 0, [...extent, ...limits.map(({ value }) => value)]),
      ],
    },
  };
}
