// Prescription tables: for each metric with a target, the strategies that meet it in each case.

/** Every combination of the levers' values, as its labels and its step from the first cell. */
const combinations = (levers) =>
  levers.reduce(
    (cases, lever) =>
      cases.flatMap(({ labels, offset }) =>
        lever.order.map((index) => ({
          labels: [...labels, lever.values[index]],
          offset: offset + index * lever.stride,
        })),
      ),
    [{ labels: [], offset: 0 }],
  );

/** A block set apart from the one above. */
function spaced(...children) {
  const block = element('div', ...children);
  block.style.marginTop = '20px';
  return block;
}

function prescriptionBox(metric, strategies, origin) {
  const marks = combinations([strategies]).flatMap(({ labels: [label], offset }) => {
    const point = metric.points[origin + offset];
    if (!point?.target || point.standing === 'MISSED') return [];
    const mark = standingMark(point.standing, label);
    mark.title = point.interval ? `${point.text} (95% interval ${point.interval})` : point.text;
    return [mark, ' '];
  });
  return marks.length ? marks : element('span.note', 'none');
}

/** The first other lever runs across; the rest, with the degrees of belief, run down. */
function prescriptionTable(metric, strategies) {
  const others = AXES.filter((lever) => lever !== strategies);
  const across = others.filter(({ lever }) => !DATA.degreeAxes.includes(lever)).slice(0, 1);
  const down = others.filter((lever) => !across.includes(lever));
  const columns = combinations(across);
  const headings = [
    ...down.map(leverTitle),
    ...columns.map(({ labels: [label] }) =>
      across.length ? [element('small', across[0].lever), label] : strategies.lever,
    ),
  ];
  const rows = combinations(down).map(({ labels, offset }) => [
    ...labels,
    ...columns.map((column) => prescriptionBox(metric, strategies, offset + column.offset)),
  ]);
  return [
    element('h3', `${metric.name}: ${metric.target || 'its target varies'}`),
    element('p.note', `${capitalised(metric.description)}.`),
    table(headings, rows, headings.length),
  ];
}

function showPrescriptions(metrics) {
  const strategies = AXES[DATA.strategyAxis];
  const judged = metrics.filter(({ points }) => points.some((point) => point?.target));
  if (!strategies || !judged.length) return void refill(byId('prescriptions'));
  refill(
    byId('prescriptions'),
    element('h2', `Which ${strategies.lever} meets each target${ofUnit()}`),
    element(
      'p.note',
      element('span.standing.MET', 'meets it'),
      ' ',
      element('span.standing.TOO_CLOSE', 'too close to call, or no value'),
      ' Those left out miss it. The file prescriptions.csv holds these tables.',
    ),
    judged.map((metric) => spaced(prescriptionTable(metric, strategies))),
  );
}
