// The page of `redd sensitivity`: one metric at a time, as ranked bars and as scatter plots.

const DIRECTIONS = [
  { label: 'Raises it', color: colour('blue') },
  { label: 'Lowers it', color: colour('vermilion') },
  { label: 'No clear direction', color: colour('grey') },
];

const direction = ({ correlation }) =>
  DIRECTIONS[correlation.lower > 0 ? 0 : correlation.upper < 0 ? 1 : 2];

function drawRanks({ metric, effects, explained }) {
  const parent = refill(byId('ranks'), element('p', `${capitalised(metric.description)}.`));
  if (!effects.length) {
    parent.append(element('p.note', 'It is the same in every sample, or has no value in some.'));
    return;
  }
  addFigure(parent, {
    keys: DIRECTIONS,
    height: 80 + 34 * effects.length,
    caption: `Each bar is the share of the variation between samples that the lever explains alone. Together they explain ${percent(explained)}.`,
    option: {
      grid: { left: 12, right: 48, top: 8, bottom: 34, containLabel: true },
      xAxis: xAxis('Share of variance', percentTick, { min: 0 }),
      yAxis: { type: 'category', inverse: true, axisLabel: LABEL, data: effects.map((effect) => effect.lever) },
      series: {
        type: 'bar',
        label: { ...LABEL, show: true, position: 'right', formatter: ({ value }) => `${Math.round(100 * value)}%` },
        data: effects.map((effect) => ({ value: effect.share, itemStyle: { color: direction(effect).color } })),
      },
    },
  });
  const digits = (value) => (isNumber(value) ? value.toFixed(2) : '');
  const rows = effects.map(({ lever, correlation: { value, lower, upper } }) => {
    const tried = DATA.values[DATA.levers.indexOf(lever)];
    return [lever, `${readable(smallest(tried))} to ${readable(largest(tried))}`, digits(value), `${digits(lower)} to ${digits(upper)}`];
  });
  parent.append(table(['Lever', 'Values tried', 'Partial rank correlation', '95% interval'], rows, 1));
}

function drawScatters({ metric, effects, estimates }) {
  const parent = refill(byId('scatters'));
  const format = metric.scale.toUpperCase() === 'PROPORTION' ? percentTick : tick;
  const levers = effects.length ? effects.map((effect) => effect.lever) : DATA.levers;
  // The grid must hold every panel before any chart measures its width.
  levers.map(() => parent.appendChild(element('div'))).forEach((panel, at) => {
    const tried = DATA.values[DATA.levers.indexOf(levers[at])];
    addFigure(panel, {
      height: 260,
      option: {
        xAxis: xAxis(levers[at], tick, { scale: true }),
        yAxis: yAxis(metric.metric, format, { scale: true }),
        series: {
          type: 'scatter',
          symbolSize: 5,
          itemStyle: { color: colour('blue'), opacity: 0.6 },
          data: tried.map((value, sample) => [value, estimates[sample]]),
        },
      },
    });
  });
}

function showRanking(index) {
  drawRanks(DATA.rankings[index]);
  drawScatters(DATA.rankings[index]);
}

const names = DATA.rankings.map(({ metric }) => `${metric.unit}: ${metric.metric}`);
refill(byId('pickers'), picker('Metric', names, 0, showRanking));
showRanking(0);
