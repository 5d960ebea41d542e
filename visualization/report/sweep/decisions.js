// Decision tables: the strategies ranked by each indicator, and one indicator against another.

const MOST_COLUMNS = 10;
const MOST_TABLES = 9;

/** The ranked metrics, those that the study shows first. */
const INDICATORS = DATA.metrics.flatMap((metric) => {
  const ranking = DATA.rankings.find(({ unit, name }) => unit === metric.unit && name === metric.name);
  return ranking ? [{ ...metric, ...ranking }] : [];
});
const NAMES_UNITS = distinct(INDICATORS.map(({ unit }) => unit)).length > 1;
const indicatorName = ({ unit, name }) => (NAMES_UNITS ? `${unit}: ${name}` : name);

const decision = { case: 0, across: null, up: null };

/** Each combination of the other levers, with the cell of each strategy in it. */
function decisionCases() {
  const strategies = AXES[DATA.strategyAxis];
  const others = AXES.filter((lever) => lever !== strategies);
  return combinations(others).map(({ labels, offset }) => ({
    name: labels.map((label, at) => `${others[at].lever} ${label}`).join(', '),
    cells: combinations([strategies]).map((strategy) => offset + strategy.offset),
  }));
}

function decisionBox({ points, ranks }, cell) {
  const point = points[cell];
  if (!point) return 'no value';
  const value = element(point.target ? `span.standing.${point.standing}` : 'span', point.text);
  value.title = point.interval && `95% interval ${point.interval}`;
  const rank = element('small.rank', ranks[cell] ? `rank ${ranks[cell]}` : 'not ranked');
  if (ranks[cell] === 1) Object.assign(rank.style, { color: colour('ink'), fontWeight: 700 });
  return [value, rank];
}

function decisionTable(indicators, { name, cells }) {
  const strategies = AXES[DATA.strategyAxis];
  const headings = indicators.map((indicator) => [
    NAMES_UNITS && element('small', indicator.unit),
    // A long name may break between its words, so that eight columns fit the page.
    ...indicator.name.split(/(?=[A-Z])/).flatMap((word) => [word, element('wbr')]),
    element('small', indicator.target || `${indicator.better.toLowerCase()} is better`),
  ]);
  const rows = cells.map((cell) => [
    valueIn(cell, strategies),
    ...indicators.map((indicator) => decisionBox(indicator, cell)),
  ]);
  return spaced(name && element('h3', name), table([strategies.lever, ...headings], rows, 1));
}

function showDecisions() {
  if (!INDICATORS.length) return;
  const fit = INDICATORS.length <= MOST_COLUMNS;
  const indicators = INDICATORS.filter(({ unit }) => fit || unit === view.unit);
  const cases = decisionCases();
  const section = refill(
    byId('decisions'),
    element('h2', `How each ${AXES[DATA.strategyAxis].lever} ranks${fit ? '' : ofUnit()}`),
    element(
      'p.note',
      'Rank 1 is best. A strategy shares a rank when its 95% interval overlaps that of the best in that rank. ',
      indicators.some(({ points }) => points.some((point) => point?.target)) && [
        element('span.standing.MET', 'meets the target'),
        ' ',
        element('span.standing.TOO_CLOSE', 'too close to call'),
        ' ',
        element('span.standing.MISSED', 'misses it'),
      ],
      ' The file decisions.csv holds these tables, with the intervals.',
      !fit && ' Choose another stock or group under “How the results change”.',
    ),
  );
  if (cases.length <= MOST_TABLES) {
    section.append(...cases.map((each) => decisionTable(indicators, each)));
    return;
  }
  addChoice(section, 'Case', cases.map(({ name }) => name), decision.case, (at, holder) => {
    decision.case = at;
    holder.append(decisionTable(indicators, cases[at]));
  });
}

function tradeOffFigure(across, up) {
  const strategies = AXES[DATA.strategyAxis];
  const all = decisionCases();
  const cases = all.slice(0, MOST_TABLES);
  const title = (indicator) => `${indicatorName(indicator)} (${indicator.better.toLowerCase()} is better)`;
  const series = cases.map(({ cells }, n) => ({
    ...line([], { ...stroke(n), width: strategies.continuous ? 1.5 : 0 }),
    data: cells
      .map((cell) => ({ cell, value: [across.points[cell]?.value, up.points[cell]?.value] }))
      .filter(({ value }) => value.every(isNumber)),
    symbol: SYMBOLS[n % SYMBOLS.length],
    symbolSize: 9,
    label: { ...LABEL, ...HALO, show: true, formatter: ({ data }) => valueIn(data.cell, strategies) },
    labelLayout: { hideOverlap: true },
  }));
  return {
    keys: cases.length > 1 ? cases.map(({ name }, n) => ({ label: name, ...stroke(n) })) : [],
    caption:
      `Each point is one ${strategies.lever}. Across: ${across.description}. Up: ${up.description}.` +
      (all.length > cases.length ? ` The first ${cases.length} of ${all.length} cases are drawn.` : ''),
    height: 420,
    option: {
      grid: { right: 50, top: 28 },
      xAxis: metricAxis(xAxis, title(across), across.scale),
      yAxis: metricAxis(yAxis, title(up), up.scale),
      tooltip: tooltip('item', ({ data: { cell } }) => [
        ...AXES.map((each) => `${each.lever} ${valueIn(cell, each)}`),
        ...[across, up].map((indicator) => {
          const { text, interval } = indicator.points[cell];
          return `${indicatorName(indicator)} ${text}${interval && ` (${interval})`}`;
        }),
      ]),
      series,
    },
  };
}

/** It opens on the first two metrics that the study shows. */
function showTradeOff() {
  if (INDICATORS.length < 2) return;
  const shown = DATA.shown.map((name) => INDICATORS.find((each) => each.name === name));
  [decision.across, decision.up] = distinct([...shown.filter(Boolean), ...INDICATORS]);
  const holder = element('div');
  const draw = () => addFigure(refill(holder), tradeOffFigure(decision.across, decision.up));
  const choose = (label, side) =>
    picker(label, INDICATORS.map(indicatorName), INDICATORS.indexOf(decision[side]), (at) => {
      decision[side] = INDICATORS[at];
      draw();
    });
  refill(
    byId('trade-off'),
    element('h2', 'What is traded for what'),
    element('div.controls', choose('Weigh', 'across'), choose('against', 'up')),
    holder,
  );
  draw();
}
