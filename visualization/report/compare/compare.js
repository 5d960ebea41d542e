// The report of a comparison: risk and variance against a lever, then one setting in detail.

const CELLS = DATA.settings.map(({ cell }) => cell);
const UNITS = distinct(
  CELLS.flatMap(({ levels: [{ extinctions, metrics }] }) =>
    [...extinctions, ...metrics].map(({ unit }) => unit),
  ),
);
const chosen = { setting: 0, axis: 0, unit: DATA.unit || UNITS[0], risk: DATA.metric, outcome: '' };

const ofUnit = (rows) => rows.filter((row) => (row.whole ?? row).unit === chosen.unit);
const riskIn = (cell) => ofUnit(cell.risks).find(({ whole }) => whole.metric === chosen.risk);
const varianceIn = (cell) => ofUnit(cell.variances).find(({ metric }) => metric === chosen.outcome);
const varianceTitle = ({ metric, description }) =>
  `Variance of ${description.startsWith(metric) ? description : metric}`;

function panelsIn(id, heading) {
  const panels = element('div.panels');
  refill(byId(id), element('h2', heading), panels);
  return panels;
}

/** Along one lever, with any others held at the chosen setting. */
function showAgainst(here) {
  const { axis } = chosen;
  const cells = CELLS.filter(({ values }) =>
    values.every((value, at) => at === axis || value === here.values[at]),
  );
  const [x, places] = leverAxis(
    DATA.axes[axis],
    cells.map(({ values }) => values[axis]),
  );
  const curves = (partsIn, field, label) =>
    distinct(cells.flatMap((cell) => (partsIn(cell) ?? []).map(({ source }) => source))).map(
      (source, order) => ({
        label: label(nameOf(source), order),
        color: colourOf(source),
        rows: cells
          .map((cell, at) => [places[at], partsIn(cell)?.find((p) => p.source === source)?.[field]])
          .sort(([a], [b]) => a - b),
      }),
    );
  const panels = panelsIn('against', `Risk and variance against ${DATA.axes[axis]}`);
  if (riskIn(here)) {
    addCurves(panels, {
      title: capitalised(riskIn(here).whole.description),
      caption:
        'Each curve has its own source and all those listed before it, so the gap between two is ' +
        'what a source adds. One that adds nothing hides the curve before it.',
      x,
      y: chosen.risk,
      curves: curves(
        (cell) => riskIn(cell)?.steps,
        'cumulative',
        (name, order) => (order ? `+ ${name.toLowerCase()}` : name),
      ),
    });
  }
  if (varianceIn(here)) {
    addCurves(panels, {
      title: varianceTitle(varianceIn(here)),
      caption: 'The share of the variance between trials from each source, with its 95% interval.',
      x,
      y: 'Share of the variance',
      curves: curves((cell) => varianceIn(cell)?.parts, 'share', String),
    });
  }
}

function showSources(cell, at) {
  const panels = panelsIn('sources', `Where risk and variance come from${at}`);
  const [risk, variance] = [riskIn(cell), varianceIn(cell)];
  if (risk) {
    addSourceBars(panels, {
      title: `${capitalised(risk.whole.description)}: ${percent(risk.whole.estimate.value)}`,
      caption:
        'The sources are switched on from the top down, and the bars add up to the whole. Risk ' +
        'that takes two sources together goes to the later one. Lines are paired 95% intervals.',
      x: 'Percentage points added',
      format: points,
      bars: risk.steps.map(({ source, added }) => [source, added]),
    });
  }
  if (variance) {
    addSourceBars(panels, {
      title: varianceTitle(variance),
      caption:
        'Each trial is run again with other fates for its fish, and again with other years too. ' +
        'A share has no interval if too few trials differ, and no value if none does.',
      x: 'Share of the variance, %',
      format: percent,
      bars: variance.parts.map(({ source, share }) => [source, share]),
    });
  }
}

function showUnmated({ adults }, at) {
  const sizes = ofUnit(adults)[0]?.unmated ?? [];
  refill(byId('unmated'));
  if (sizes.length) addUnmated(panelsIn('unmated', `Finding a mate${at}`), sizes);
}

function showExtinction({ levels }, at) {
  const finest = levels.at(-1);
  const [unit] = ofUnit(finest.extinctions);
  if (!unit) return refill(byId('extinction'));
  const panels = panelsIn('extinction', `Time to extinction, and loss of cycle lines${at}`);
  addCurves(panels, {
    title: 'The chance of having died out, by year',
    caption: 'No fish of any age is left. At the expected resolution, that means under one fish.',
    x: yearAxis(unit.years),
    y: 'Extinct by this year',
    curves: levels.map(({ level, extinctions }) => ({
      label: nameOf(level),
      color: colourOf(level),
      rows: ofUnit(extinctions)[0].years.map(({ year, extinct }) => [year, extinct]),
    })),
  });
  addCurves(panels, {
    title: `The chance that a cycle line has no female spawner (${finest.level.toLowerCase()})`,
    caption: `A line spawns every ${unit.generation} years. Fish of other ages can refill an empty one.`,
    x: yearAxis(unit.years),
    y: 'Line empty',
    curves: distinct(unit.years.map((year) => year.line)).map((first, order) => ({
      label: `${first} line`,
      color: stroke(order).color,
      rows: unit.years.filter((y) => y.line === first).map((y) => [y.year, y.lineEmpty]),
    })),
  });
}

function showResolutions({ levels, differences }, at) {
  const pairName = ({ level, minus }) => `${nameOf(level)} − ${minus.toLowerCase()}`;
  const figure = (result, formats) => {
    if (!isNumber(result?.estimate.value)) return 'no value';
    const format = formats[result.scale] ?? readable;
    return withSmall(format(result.estimate.value), span(result.estimate, format));
  };
  const metrics = ofUnit(levels[0].metrics);
  const find = (results, { metric }) => ofUnit(results).find((each) => each.metric === metric);
  const valueRow = (metric) => [
    [element('code', metric.metric), element('small', metric.description)],
    ...levels.map((level) =>
      figure(find(level.metrics, metric), { PROPORTION: percent, YEAR: (year) => year.toFixed(0) }),
    ),
  ];
  const pairs = distinct(differences.map(pairName));
  const changes = (pair) => differences.filter((d) => pairName(d) === pair).map((d) => d.change);
  const changeRow = (metric) => [
    element('code', metric.metric),
    ...pairs.map((pair) => figure(find(changes(pair), metric), { PROPORTION: points })),
  ];
  const paired = metrics.filter((metric) => isNumber(find(changes(pairs[0]), metric)?.estimate.value));
  refill(
    byId('resolutions'),
    metrics.length > 0 && [
      element('h2', `Each metric at each resolution${at}`),
      table(['Metric', ...levels.map(({ level }) => nameOf(level))], metrics.map(valueRow), 1),
      element('h3', 'Paired differences'),
      element(
        'p.note',
        'A trial meets the same parameters and years at every resolution. Chances differ in ' +
          'percentage points. Cohort and individual should differ by Monte Carlo error alone.',
      ),
      table(['Metric', ...pairs], paired.map(changeRow), 1),
    ],
  );
}

function show() {
  const cell = CELLS[chosen.setting];
  const pick = (label, key, options, values = options) => {
    if (!values.includes(chosen[key])) chosen[key] = values[0];
    return picker(label, options, values.indexOf(chosen[key]), (index) => {
      chosen[key] = values[index];
      show();
      document.getElementsByName(label)[0]?.focus();
    });
  };
  const names = DATA.settings.map(({ name }) => name);
  refill(
    byId('pickers'),
    pick('Setting', 'setting', names, indices(names.length)),
    pick('Against', 'axis', DATA.axes, indices(DATA.axes.length)),
    pick('Stock or group', 'unit', UNITS),
    pick('Risk', 'risk', ofUnit(cell.risks).map(({ whole }) => whole.metric)),
    pick('Variance of', 'outcome', ofUnit(cell.variances).map(({ metric }) => metric)),
  );
  const at = DATA.axes.length ? `, at ${names[chosen.setting]}` : '';
  if (CELLS.length > 1) showAgainst(cell);
  showSources(cell, at);
  showUnmated(cell, at);
  showExtinction(cell, at);
  showResolutions(cell, at);
}

show();
