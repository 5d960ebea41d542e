// The report of `redd status`: one stock at a time.

const TONES = { red: 'MISSED', amber: 'TOO_CLOSE', green: 'MET', none: 'NO_TARGET' };
const COLUMNS = ['Year', 'Status', 'The rule that decided', 'Generation mean', 'Long-term trend', 'Change'];

const zoneOf = (status) => ZONES.find((zone) => zone.status === status);
const orDash = (value, unit = '') => (isNumber(value) ? readable(value) + unit : '–');

const cellsOf = ({ year, status, rule, metrics }) => [
  String(year),
  element('b', capitalised(status)),
  capitalised(rule),
  orDash(metrics.generationMean),
  orDash(metrics.longTrend, '%'),
  orDash(metrics.percentChange, '%'),
];

/** What the charts of a stock share. */
function byYearOption(years) {
  const data = years.map(({ year }) => String(year));
  return {
    xAxis: xAxis('Year', (year) => year, { type: 'category', data }),
    tooltip: tooltip('axis', ([{ axisValue }]) => {
      const { year, status, rule, spawners, metrics } = years[data.indexOf(axisValue)];
      return [
        `${year}, ${status}: ${rule}`,
        `Spawners: ${orDash(spawners)}`,
        `Generation mean: ${orDash(metrics.generationMean)}`,
        `Long-term trend: ${orDash(metrics.longTrend, '%')}`,
        `Change: ${orDash(metrics.percentChange, '%')}`,
      ];
    }),
  };
}

/** A row of lettered cells above the plot. */
const statusStrip = (years) =>
  drawing((_, { x, y, width }) => {
    const step = width / years.length;
    return years.flatMap(({ status }, at) => {
      const zone = zoneOf(status);
      if (!zone) return [];
      const shape = { x: x + at * step, y: y - 32, width: step, height: 22 };
      const letter = { text: step < 9 ? '' : zone.letter, fill: zone.text, fontSize: 11 };
      const middle = { x: shape.x + step / 2, y: y - 21, align: 'center', verticalAlign: 'middle' };
      return [
        { type: 'rect', shape, style: { fill: zone.color, stroke: '#fff', lineWidth: 0.5 } },
        { type: 'text', style: { ...letter, ...middle } },
      ];
    });
  });

function addSpawners(section, years) {
  const limits = [...DATA.spawnerLimits].sort((a, b) => a.value - b.value);
  const positive = (read) => years.map((year, at) => [at, read(year) > 0 ? read(year) : null]);
  const counts = positive(({ spawners }) => spawners);
  const means = positive(({ metrics }) => metrics.generationMean);
  const all = [...counts, ...means].map(([, value]) => value).concat(limits.map(({ value }) => value));
  const power = (round, value) => (isNumber(value) ? 10 ** round(Math.log10(value)) : null);
  const ends = { min: power(Math.floor, smallest(all)), max: power(Math.ceil, 1.2 * largest(all)) };
  const zeros = years.flatMap(({ spawners }, at) => (spawners === 0 ? [[at, ends.min]] : []));
  addFigure(section, {
    keys: [...ZONES, { label: 'Generation mean', color: colour('blue'), type: 'solid' }],
    caption:
      `Each dot is a year's count${zeros.length ? ', and a triangle at the foot a count of 0' : ''}. ` +
      "The strip is each year's status, from the counts up to that year.",
    height: 400,
    option: {
      ...byYearOption(years),
      grid: { top: 40 },
      yAxis: yAxis('Spawners (log scale)', tick, { type: 'log', ...ends }),
      series: [
        line(means, { color: colour('blue') }),
        { type: 'scatter', data: counts, color: colour('muted'), symbolSize: 6 },
        { type: 'scatter', data: zeros, color: colour('muted'), symbol: 'triangle' },
        limitLines(limits),
        statusStrip(years),
      ],
    },
  });
}

function addTrend(panels, years, metric, limits, title, caption, ends) {
  const points = years.map(({ metrics }, at) => [at, metrics[metric]]);
  if (!points.some(([, value]) => isNumber(value))) return;
  const series = [
    line(points, { color: colour('blue') }),
    limitLines(limits),
    reach(0, limits.map(({ value }) => value)),
  ];
  const option = { ...byYearOption(years), yAxis: yAxis('Percent', tick, ends), series };
  addFigure(panels, { title, caption, height: 260, option });
}

function showStock({ name, verdict, evidence, years }) {
  refill(byId('answer'), element('p.lead', verdict), element('p', evidence));
  byId('answer').className = TONES[years.at(-1).status];
  const charts = refill(byId('charts'), element('h2', `Spawners and status: ${name}`));
  addSpawners(charts, years);
  const panels = charts.appendChild(element('div.panels'));
  addTrend(panels, years, 'longTrend', DATA.trendLimits, 'Long-term trend',
    'The last generation against the geometric mean of all years so far.');
  addTrend(panels, years, 'percentChange', DATA.changeLimits, `Change over ${DATA.changeYears} years`,
    'From the slope of log spawners. A rise of over 200% runs off the top.', { min: -100, max: 200 });
  refill(byId('years'), element('h2', 'Year by year'), table(COLUMNS, years.map(cellsOf).reverse(), 3));
}

if (DATA.stocks.length > 1) {
  const rows = DATA.stocks.map(({ name, years }) => [name, ...cellsOf(years.at(-1))]);
  refill(byId('overview'), element('h2', 'Each stock in its last year'), table(['Stock', ...COLUMNS], rows, 4));
}
const stockNames = DATA.stocks.map(({ name }) => name);
refill(byId('stock-picker'), picker('Stock', stockNames, 0, (at) => showStock(DATA.stocks[at])));
showStock(DATA.stocks[0]);
