// What relieving each freshwater stage would buy, and the chain that the stages make.

const RAISED = { capacity: colour('blue'), productivity: colour('orange') };

/** A bar for each relief, grouped by stage, with a whisker for the interval of its change. */
function addReliefBars(parent, { links, reliefs, relief }, metric) {
  const { result } = reliefs[0].changes.before.metrics[metric];
  const isShare = result.scale === 'PROPORTION';
  const bars = reliefs.map(({ stage, raised, changes }) => ({
    row: links.findIndex((link) => link.stage === stage),
    raised,
    change: changes.differences[metric],
  }));
  const shapes = (toPixel) =>
    bars
      .filter(({ change }) => isNumber(change.value))
      .flatMap(({ row, raised, change: { value, lower, upper } }) => {
        const x = (amount) => toPixel([amount, row])[0];
        const y = toPixel([0, row])[1] + (raised === 'capacity' ? -10 : 10);
        const shape = { x: x(Math.min(0, value)), y: y - 9, width: Math.abs(x(value) - x(0)), height: 18 };
        const whisker = segment([x(lower), y], [x(upper), y], { stroke: colour('ink'), lineWidth: 1.5 });
        return [{ type: 'rect', shape, style: { fill: RAISED[raised] } }, ...(isNumber(lower) ? [whisker] : [])];
      });
  const ends = [0, ...bars.flatMap(({ change }) => [change.value, change.lower, change.upper])];
  addFigure(parent, {
    keys: Object.entries(RAISED).map(([raised, color]) => ({ label: `${percentTick(relief)} more ${raised}${raised === 'capacity' ? '' : ', up to 1'}`, color })),
    height: 80 + 56 * links.length,
    caption: `The change in ${result.description}, with its 95% interval.`,
    option: {
      grid: { left: 12, right: 32, top: 8, bottom: 34, containLabel: true },
      xAxis: xAxis(`Change in ${result.metric}${isShare ? ', in points' : ''}`, (value) => tick(isShare ? 100 * value : value)),
      yAxis: { type: 'category', inverse: true, axisLabel: LABEL, data: links.map(({ stage }) => stage) },
      series: [
        drawing(shapes),
        { type: 'scatter', symbolSize: 0, silent: true, data: ends.filter(isNumber).map((end) => [end, 0]) },
      ],
    },
  });
}

function addReliefs(parent, stages) {
  const [{ changes: { before }, spawners }] = stages.reliefs;
  const names = before.metrics.map(({ result }) => unitPrefix(result, before.metrics) + result.metric);
  addChoice(parent, 'Metric', names, spawners, (metric, holder) => addReliefBars(holder, stages, metric));
  const row = ({ stage, raised, changes }) => [stage, raised, ...withChanges(changes)];
  const baseline = [element('b', 'None'), '', ...before.metrics.map(withInterval)];
  parent.append(
    element(
      'p.note',
      'One thing is raised at a time, from the first reported year, in the same trials. Productivity stops at 1. ',
      'Under each value is its change, paired trial by trial, with the 95% interval of the change.',
    ),
    table(['Stage', 'Raised', ...metricHeadings(before)], [baseline, ...stages.reliefs.map(row)], 2),
  );
}

function addChain(parent, { links, limit }) {
  const row = ({ stage, of, curve: { productivity, capacity }, share }) => [
    stage === limit ? element('b', `${stage} (limits)`) : stage,
    of.toLowerCase(),
    isNumber(productivity) && readable(productivity),
    isNumber(capacity) ? readable(capacity) : 'no limit',
    isNumber(share) && `${readable(100 * share)}%`,
  ];
  const section = parent.appendChild(element('section'));
  section.append(
    element('h2', 'The chain of stages'),
    element(
      'p.note',
      "Each rate is its mean over the reported years. A stage's share of 1/C is its part in limiting a very large run. ",
      'Beaches, predators, catastrophes, low flow and hatchery fish are in the simulation, but not in P and C.',
    ),
    table(['Stage', 'Fish', 'Productivity', 'Capacity', 'Share of 1/C'], links.map(row), 2),
  );
}

function showStages() {
  const section = refill(byId('stages'), element('h2', 'What relieving each stage would buy'));
  addChoice(section, 'Stock', DATA.stages.map(({ name }) => name), 0, (at, holder) => {
    const stages = DATA.stages[at];
    holder.append(...stages.answer.map((sentence) => element('p', sentence)));
    if (stages.reliefs.length) addReliefs(holder, stages);
    addChain(holder, stages);
  });
}
