// The charts of a comparison: curves with their intervals, and bars by source of chance.

const LOOKS = {
  baseline: ['All at the median', 'grey'],
  parameters: ['Parameters', 'orange'],
  environment: ['Environment', 'blue'],
  demographic: ['Demographic chance', 'vermilion'],
  genetics: ['Genetics', 'purple'],
  timing_and_encounters: ['Timing and encounters', 'green'],
  expected: ['Expected', 'blue'],
  cohort: ['Cohort', 'green'],
  individual: ['Individual', 'vermilion'],
  agent: ['Agent', 'ink'],
};
const nameOf = (key) => LOOKS[key.toLowerCase()][0];
const colourOf = (key) => colour(LOOKS[key.toLowerCase()][1]);

const points = (share) => percent(share).replace('%', '');
const span = ({ lower, upper }, format) =>
  lower < upper && isNumber(lower) && isNumber(upper) ? `${format(lower)} to ${format(upper)}` : '';
const withSpan = (estimate, format) =>
  format(estimate.value) + (span(estimate, format) && ` (${span(estimate, format)})`);

/** Curves are { label, color, rows }, and a row is [x, estimate]. */
function addCurves(parent, { title, caption, x, y, curves }) {
  const column = (rows, end) => rows.map(([at, estimate]) => [at, estimate?.[end] ?? null]);
  const uppers = curves.flatMap(({ rows }) => rows.map(([, estimate]) => estimate?.upper));
  addFigure(parent, {
    title,
    caption,
    height: 320,
    keys: curves.map(({ label, color }) => ({ label, color, type: 'solid' })),
    option: {
      xAxis: x,
      yAxis: yAxis(y, percentTick, { min: 0, max: largest(uppers) > 0.8 ? 1 : null }),
      tooltip: tooltip('axis', ([{ value }]) => [
        `${x.name} ${x.data?.[value[0]] ?? value[0]}`,
        ...curves.map(({ label, rows }) => {
          const estimate = rows.find(([at]) => at === value[0])?.[1];
          return estimate && `${label}: ${withSpan(estimate, percent)}`;
        }),
      ]),
      series: [
        ...curves.flatMap(({ color, rows }) => [
          line(column(rows, 'value'), { color, width: 2 }, rows.length < 20 && { symbolSize: 5 }),
          band(
            rows.map(([at, estimate]) => [at, estimate?.lower, estimate?.upper]),
            color,
            0.14,
          ),
        ]),
        reach(curves[0].rows[0][0], [0.01, ...uppers]),
      ],
    },
  });
}

/** Bars are [source, estimate]. */
function addSourceBars(parent, { title, caption, x, format, bars }) {
  const whiskers = (toPixel) =>
    bars.flatMap(([, { lower, upper }], at) => {
      if (!span({ lower, upper }, String)) return [];
      const [from, to] = [lower, upper].map((end) => toPixel([end, at]));
      return [segment(from, to, { stroke: colour('ink'), lineWidth: 1.5 })];
    });
  const ends = bars.flatMap(([, { value, lower, upper }]) => [value, lower, upper]);
  const labels = bars.map(([source, bar]) => `${nameOf(source)}\n${withSpan(bar, format)}`);
  addFigure(parent, {
    title,
    caption,
    height: 280,
    option: {
      grid: { left: 175, top: 8 },
      xAxis: xAxis(x, (share) => tick(share * 100), { max: largest(ends) > 0.8 ? 1 : null }),
      yAxis: yAxis('', String, {
        type: 'category',
        inverse: true,
        data: labels,
        axisLabel: { ...LABEL, interval: 0, lineHeight: 16 },
      }),
      series: [
        {
          type: 'bar',
          barMaxWidth: 28,
          data: bars.map(([source, { value }]) => ({ value, itemStyle: { color: colourOf(source) } })),
        },
        drawing(whiskers, { z: 3 }),
        {
          type: 'scatter',
          symbolSize: 0,
          data: [0, 0.01, ...ends.filter(isNumber)].map((end) => [end, 0]),
        },
      ],
    },
  });
}

/** A lever's axis, and where each value lies on it. It is logarithmic if they span tenfold. */
function leverAxis(name, labels) {
  const numbers = labels.map(Number);
  if (!numbers.every(isNumber)) {
    return [xAxis(name, String, { type: 'category', data: labels }), indices(labels.length)];
  }
  const [min, max] = [smallest(numbers), largest(numbers)];
  return min > 0 && max >= 10 * min
    ? [xAxis(`${name} (log scale)`, tick, { type: 'log', min, max }), numbers]
    : [xAxis(name, tick, { min, max }), numbers];
}

const yearAxis = (years) =>
  xAxis('Year', String, { min: years[0].year, max: years.at(-1).year, minInterval: 1 });
