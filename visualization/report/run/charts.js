// Risk by year, stock types and losses of one stock or group.

const STOCK_TYPES = [
  { type: 'wild', label: 'Wild' },
  { type: 'unclipped', label: 'Unclipped (born in the wild to hatchery fish)' },
  { type: 'hatchery', label: 'Hatchery (released)' },
];

const FATES = [
  { fate: 'movedOn', label: 'Moved on', color: colour('blue'), text: '#fff' },
  { fate: 'died', label: 'Died', color: colour('grey'), text: colour('ink') },
  { fate: 'caught', label: 'Caught', color: colour('vermilion'), text: '#fff' },
  { fate: 'diedAfterRelease', label: 'Died after release', color: colour('orange'), text: colour('ink') },
  { fate: 'removed', label: 'Removed', color: colour('yellow'), text: colour('ink') },
];

const seriesOf = (unit, quantity) => unit.series.find((each) => each.quantity === quantity);

const meansOf = (unit, quantity) => seriesOf(unit, quantity)?.bands.map(({ mean }) => mean) ?? [];

const meansTooltip = (curves) =>
  tooltip('axis', ([{ dataIndex }]) => [
    String(YEARS[dataIndex]),
    ...curves.map(({ label, means }) => `${label}: ${readable(means[dataIndex])}`),
  ]);

/** A panel for each risk: they differ too much in size to share an axis. */
function addRisks(section, risks) {
  const panels = element('div.panels');
  section.append(panels);
  for (const { metric, description, cumulative, byYear: shares } of risks) {
    const when = cumulative ? 'by' : 'in';
    const last = shares.findLastIndex(isNumber);
    const label = {
      ...LABEL,
      ...HALO,
      show: true,
      position: 'top',
      formatter: () => percent(shares[last]),
    };
    const end = {
      type: 'scatter',
      data: [[last, shares[last]]],
      color: colour('blue'),
      symbolSize: 7,
      label,
    };
    const gaps = shares.every(isNumber) ? '' : ' Years that the metric does not cover are blank.';
    addFigure(panels, {
      title: `Chance of ${description}`,
      caption: `The share of trials in which this ${cumulative ? 'has happened by' : 'is so in'} the year shown (${metric}).${gaps}`,
      height: 250,
      option: {
        grid: { right: 28, top: 26 },
        xAxis: yearAxis(),
        yAxis: yAxis(`Trials, ${when} that year (%)`, percentTick, {
          min: 0,
          max: largest(shares) > 0 ? null : 1,
        }),
        tooltip: tooltip('axis', ([{ dataIndex }]) => [
          `${capitalised(description)}, ${when} ${YEARS[dataIndex]}`,
          percent(shares[dataIndex]),
        ]),
        series: [
          line(byYear(shares), { color: colour('blue') }, { areaStyle: { opacity: 0.1 } }),
          end,
        ],
      },
    });
  }
}

/** Means, because the medians of the types do not add up to the median of the total. */
function addStockTypes(section, unit) {
  const types = STOCK_TYPES.map(({ type, label }) => ({
    label,
    color: colour(type),
    means: meansOf(unit, `${type}Spawners`),
  }));
  addFigure(section, {
    keys: types,
    caption:
      'Each bar is the mean number of spawners over all trials, split by where they came from.',
    height: 300,
    option: {
      xAxis: yearAxis({ boundaryGap: true }),
      yAxis: yAxis('Mean spawners, both sexes', tick),
      tooltip: meansTooltip(types),
      series: types.map(({ color, means }) => ({ type: 'bar', stack: 'all', color, data: means })),
    },
  });
}

/** No target hangs on a stage's share, so one decimal will do short of none and all. */
const stagePercent = (share) =>
  percent(share > 0.001 && share < 0.999 ? Number(share.toFixed(3)) : share);

const leaving = (stage) => FATES.reduce((sum, { fate }) => sum + stage[fate], 0);

function addLosses(section, stages) {
  const releases = stages.some((stage) => stage.diedAfterRelease > 0);
  const fates = FATES.filter(({ fate }) => releases || fate !== 'diedAfterRelease');
  const share = (stage, fate) => stage[fate] / leaving(stage);
  const narrow = section.clientWidth < 600;
  const labelWidth = narrow ? 96 : 190;
  const stageAxis = axis('', 0, (label) => label, {
    type: 'category',
    inverse: true,
    data: stages.map((stage) => stage.label),
    axisLabel: { ...LABEL, interval: 0, width: labelWidth, overflow: 'break' },
  });
  addFigure(section, {
    keys: fates,
    caption:
      'Each bar shows what became of the fish that left a stage. Removed fish were thinned by a ' +
      'capacity or taken by people other than in a fishery. The table counts fish per ' +
      'trial, summed over the years; those still in a stage at the end are left out.',
    height: 70 + (narrow ? 44 : 34) * stages.length,
    option: {
      grid: { left: labelWidth + 14, top: 8 },
      xAxis: xAxis('Share of the fish leaving the stage (%)', percentTick, { min: 0, max: 1 }),
      yAxis: stageAxis,
      tooltip: tooltip('axis', ([{ dataIndex }]) => [
        stages[dataIndex].label,
        ...fates.map(
          ({ fate, label }) => `${label}: ${stagePercent(share(stages[dataIndex], fate))}`,
        ),
      ]),
      series: fates.map(({ fate, color, text }) => ({
        type: 'bar',
        stack: 'all',
        color,
        data: stages.map((stage) => share(stage, fate)),
        label: {
          show: true,
          color: text,
          formatter: ({ value }) => (value < (narrow ? 0.22 : 0.07) ? '' : stagePercent(value)),
        },
      })),
    },
  });
  section.append(
    table(
      ['Stage', ...fates.map(({ label }) => label)],
      stages.map((stage) => [stage.label, ...fates.map(({ fate }) => readable(stage[fate]))]),
      1,
    ),
  );
}
