// What one stock's managers believed, and how often they were wrong.

const BELIEFS = [
  { prefix: 'status', title: 'Status' },
  { prefix: 'trigger', title: 'Side of the trigger' },
];

const BELIEF_ERRORS = [
  { suffix: 'TooHopeful', label: 'Too hopeful', color: colour('vermilion') },
  { suffix: 'TooGloomy', label: 'Too gloomy', color: colour('blue') },
  { suffix: 'Unknown', label: 'Too few counts to say', color: colour('grey') },
];

const ESTIMATES = [
  { quantity: 'countedGenerationMean', title: 'Counted generation mean', axis: 'Spawners' },
  { quantity: 'estimatedLower', title: 'Lower benchmark in use (Sgen)', axis: 'Spawners' },
  { quantity: 'estimatedUpper', title: 'Upper benchmark in use (0.8 Smsy)', axis: 'Spawners' },
];

const isMonitored = (unit) => unit.kind === 'STOCKS' && seriesOf(unit, 'believedRed');

function meanOverYears(means) {
  const known = means.filter(isNumber);
  return known.reduce((sum, share) => sum + share, 0) / known.length;
}

function addBeliefErrors(panels, title, errors) {
  const anyWrong = errors.some(({ means }) => largest(means) > 0);
  addFigure(panels, {
    title,
    height: 250,
    option: {
      xAxis: yearAxis({ boundaryGap: true }),
      yAxis: yAxis('Trials, in that year (%)', percentTick, { min: 0, max: anyWrong ? null : 1 }),
      tooltip: tooltip('axis', ([{ dataIndex }]) => [
        String(YEARS[dataIndex]),
        ...errors.map(({ label, means }) => `${label}: ${percent(means[dataIndex])}`),
      ]),
      series: errors.map(({ color, means }) => ({ type: 'bar', stack: 'all', color, data: means })),
    },
  });
}

function addManagers(section, unit) {
  const beliefs = BELIEFS.filter(({ prefix }) => seriesOf(unit, `${prefix}Unknown`)).map(
    ({ prefix, title }) => ({
      title,
      errors: BELIEF_ERRORS.map((error) => ({ ...error, means: meansOf(unit, prefix + error.suffix) })),
    }),
  );
  if (beliefs.length) {
    const panels = element('div.panels');
    const rows = beliefs.map(({ title, errors }) => {
      const shares = errors.map(({ means }) => meanOverYears(means));
      const right = Math.max(0, 1 - shares.reduce((sum, share) => sum + share));
      return [title, ...[right, ...shares].map(stagePercent)];
    });
    section.append(
      element(
        'p.note',
        'Managers judge the stock from its counts at the end of each year, and act on that in the next. ' +
          'They are too hopeful when they put it higher than the true spawners would. Years before ' +
          'the true spawners could decide are left out.',
      ),
      table(['Belief, in all years', 'Right', ...BELIEF_ERRORS.map(({ label }) => label)], rows, 1),
      element('p'),
      legendOf(BELIEF_ERRORS),
      element('p'),
      panels,
    );
    beliefs.forEach(({ title, errors }) => addBeliefErrors(panels, title, errors));
  }
  const panels = element('div.panels.small');
  panels.style.gridTemplateColumns = 'repeat(auto-fit, minmax(min(100%, 300px), 1fr))';
  section.append(legendOf(FAN_KEYS), element('p'), panels);
  for (const { quantity, title, axis } of ESTIMATES.filter((each) => seriesOf(unit, each.quantity))) {
    addSmallFan(panels, title, { ...seriesOf(unit, quantity), label: axis }, {});
  }
}
