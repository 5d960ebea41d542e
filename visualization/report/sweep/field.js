// A metric over two levers: labelled contours on a colour field, hatched where targets are met.

const VALUE = 2; // A vertex is [x, y, the metric, ...each target's estimate less its limit].
const HATCH_GAP = 9;
const LABEL_ROOM = 34;

/** Light to dark in one hue, which reads in grey and to every eye. */
const shade = (along) => echarts.color.lerp(along, ['#eef7fd', colour('sky')]);

/** Lines or polygons as one path, so that no seam shows between neighbours. */
function path(pieces, toPixel, style) {
  const end = style.fill ? 'Z' : '';
  const pathData = pieces
    .map(
      (piece) =>
        `M${piece.map((vertex) => toPixel(vertex.slice(0, 2)).map((at) => at.toFixed(2))).join('L')}${end}`,
    )
    .join('');
  return { type: 'path', shape: { pathData }, style: { fill: 'none', lineCap: 'round', ...style } };
}

function hatching(polygons, toPixel, { x, y, width, height }) {
  const strokes = indices(Math.ceil((width + height) / HATCH_GAP)).map((at) => [
    [x + at * HATCH_GAP, y],
    [x + at * HATCH_GAP - height, y + height],
  ]);
  return {
    type: 'group',
    clipPath: path(polygons, toPixel, { fill: '#000' }),
    children: [
      path(strokes, (pixel) => pixel, { stroke: colour('ink'), lineWidth: 0.8, opacity: 0.55 }),
    ],
  };
}

/** Labels each line where it is furthest from the frame and from the labels before it. */
function contourLabels(lines, toPixel, { x, y, width, height }) {
  const taken = [];
  const room = ([across, down]) =>
    Math.min(
      1.6 * Math.min(across - x, x + width - across),
      3 * Math.min(down - y, y + height - down),
      ...taken.map(([otherX, otherY]) => Math.hypot(across - otherX, 1.8 * (down - otherY))),
    );
  return lines.flatMap(({ segments, label, bold }) => {
    const spots = segments.map((ends) => toPixel(midway(ends).slice(0, 2)));
    const best = spots.reduce((a, b) => (room(b) > room(a) ? b : a));
    if (!bold && room(best) < LABEL_ROOM) return [];
    taken.push(best);
    const style = { text: label, x: best[0], y: best[1], align: 'center', verticalAlign: 'middle' };
    const look = { fill: colour('ink'), backgroundColor: '#fff', padding: [2, 3], borderRadius: 3 };
    return [
      { type: 'text', style: { ...style, ...look, fontSize: 12, fontWeight: bold ? 700 : 400 } },
    ];
  });
}

function fieldFigure(metric, { x, y, rows }) {
  const targeted = DATA.metrics.filter((each) => each.points.some((point) => point?.target));
  const margin = (point) =>
    point?.target && isNumber(point.value) ? point.value - point.target.limit : NaN;
  const meshOf = (margins) =>
    triangles(
      rows.map((cells, row) =>
        cells.map((cell, column) => [
          x.numbers[column],
          y.numbers[row],
          metric.points[cell]?.value,
          ...margins.map((each) => margin(each.points[cell])),
        ]),
      ),
    );
  const mesh = meshOf([]);
  const values = pointsOf(metric, rows.flat()).map(({ value }) => value);
  const levels = roundLevels(smallest(values), largest(values));
  const format = scaleTick(metric.scale);
  const last = levels.length - 2;
  const bands = (mesh.length ? levels.slice(1) : []).map((high, at) => ({
    label: high === levels[at] ? format(high) : `${format(levels[at])} to ${format(high)}`,
    color: shade(last ? at / last : 0),
    polygons: region(mesh, [
      { at: VALUE, level: at ? levels[at] : -Infinity, atLeast: true },
      { at: VALUE, level: at < last ? high : Infinity, atLeast: false },
    ]),
  }));
  const target = metric.points.find((point) => point?.target)?.target;
  const isLimit = (level) => metric.target && level === target.limit;
  const lines = [
    {
      segments: contour(meshOf([metric]), VALUE + 1, 0),
      label: metric.target ? format(target.limit) : 'target',
      bold: true,
    },
    ...levels
      .slice(1, -1)
      .filter((level) => !isLimit(level))
      .map((level) => ({ segments: contour(mesh, VALUE, level), label: format(level) })),
  ].filter(({ segments }) => segments.length);
  const conditions = targeted.map((each, at) => ({
    at: VALUE + 1 + at,
    level: 0,
    atLeast: each.points.find((point) => point?.target).target.atLeast,
  }));
  const viable = targeted.length ? region(meshOf(targeted), conditions) : [];
  const lineStyle = (bold) => ({
    stroke: colour(bold ? 'vermilion' : 'ink'),
    lineWidth: bold ? 3 : 0.9,
  });
  const shapes = (toPixel, box) => [
    ...bands
      .filter(({ polygons }) => polygons.length)
      .map(({ polygons, color }) => path(polygons, toPixel, { fill: color })),
    ...(viable.length ? [hatching(viable, toPixel, box)] : []),
    ...lines.map(({ segments, bold }) => path(segments, toPixel, lineStyle(bold))),
  ];
  const tried = rows.flatMap((cells, row) =>
    cells.map((cell, column) => ({ value: [x.numbers[column], y.numbers[row]], cell })),
  );
  const dots = { type: 'scatter', data: tried, color: colour('ink') };
  return {
    keys: [
      ...bands,
      lines[0]?.bold && {
        label: `Target ${metric.target}`,
        color: colour('vermilion'),
        type: 'solid',
      },
      viable.length && {
        label: 'Estimates meet every target',
        color: colour('ink'),
        type: 'hatched',
      },
    ],
    caption:
      'Each line joins equal values, interpolated between the settings tried (dots); the table has their intervals.' +
      (targeted.length && !viable.length ? ' No area here meets every target.' : '') +
      (values.every(isNumber) ? '' : ' Blank areas border a setting with no value.'),
    height: 420,
    option: {
      xAxis: leverAxis(xAxis, x),
      yAxis: leverAxis(yAxis, y),
      tooltip: cellTooltip(metric),
      series: [
        drawing(shapes, { z: 1 }),
        drawing((toPixel, box) => contourLabels(lines, toPixel, box), { z: 5 }),
        { ...dots, symbolSize: 2.5, silent: true, itemStyle: { opacity: 0.4 } },
        // Larger and unseen, for the pointer to find.
        { ...dots, symbolSize: 16, color: 'transparent' },
      ],
    },
  };
}
