// The report of a sweep: pickers that choose a slice of the cells, its charts and its table.

const MOST_PANELS = 4;
const MOST_SIDE_BY_SIDE = 12;
const FEWEST_FOR_CONTOURS = 5;

/** The levers with their values in drawing order. The last lever's value changes fastest by cell. */
const AXES = DATA.axes.map((given, at) => {
  const order = indices(given.values.length);
  if (given.numeric) order.sort((a, b) => given.values[a] - given.values[b]);
  const labels = order.map((index) => given.values[index]);
  const numbers = labels.map(Number);
  const stride = DATA.axes
    .slice(at + 1)
    .reduce((product, later) => product * later.values.length, 1);
  const continuous = given.numeric && numbers.at(-1) > numbers[0];
  return { ...given, order, labels, numbers, stride, continuous, held: 0 };
});
const UNITS = distinct(DATA.metrics.map(({ unit }) => unit));

const valueIn = (cell, { values, stride }) => values[Math.floor(cell / stride) % values.length];
const suitsContours = (lever, fewest) => lever?.continuous && lever.values.length >= fewest;

/** The levers best drawn come first: those with many numbers, then in the order given. */
const merit = (lever) =>
  suitsContours(lever, FEWEST_FOR_CONTOURS) ? 2 : Number(lever.values.length > 1);
const DRAWABLE = AXES.filter(merit).sort((a, b) => merit(b) - merit(a));

/** One metric, or a few drawn as contours, leave room to set a third lever out in panels. */
const opensInPanels =
  DRAWABLE.length === 3 &&
  (DATA.shown.length === 1 ||
    (DATA.shown.length > 1 &&
      suitsContours(DRAWABLE[1], FEWEST_FOR_CONTOURS) &&
      DATA.shown.length * DRAWABLE[2].values.length <= MOST_SIDE_BY_SIDE));

const view = {
  unit: DATA.metrics.find(({ target }) => target)?.unit ?? UNITS[0],
  byGroup: GROUPS.length > 0,
  metric: null,
  x: DRAWABLE[0] ?? AXES[0],
  y: DRAWABLE[1] ?? null,
  contours: null,
  allCells: false,
  panelsBy: opensInPanels && !GROUPS.length ? DRAWABLE[2] : null,
};

const heldAxes = () => AXES.filter((lever) => lever !== view.x && lever !== view.y);
const ofUnit = () => (UNITS.length > 1 ? `: ${view.unit}` : '');
const unitMetrics = () => DATA.metrics.filter(({ unit }) => unit === view.unit);
const bothSuitContours = (fewest) =>
  [view.x, view.y].every((lever) => suitsContours(lever, fewest));
const drawsContours = () =>
  bothSuitContours(2) && (view.contours ?? bothSuitContours(FEWEST_FOR_CONTOURS));

const suitsPanels = ({ values }) =>
  !view.byGroup && values.length > 1 && values.length <= MOST_SIDE_BY_SIDE;
const panelAxis = () => heldAxes().find((lever) => lever === view.panelsBy && suitsPanels(lever));

/** One slice, or one for each value of the lever that is set out in panels. */
function currentSlices() {
  const by = panelAxis();
  return indices(by?.values.length ?? 1).map((panel) => ({
    ...sliceAt((lever) => (lever === by ? panel : lever.held)),
    name: by && `${by.lever} ${by.labels[panel]}`,
  }));
}

function sliceAt(heldAt) {
  const { x, y } = view;
  const origin = heldAxes().reduce(
    (sum, lever) => sum + lever.order[heldAt(lever)] * lever.stride,
    0,
  );
  const starts = y ? y.order.map((index) => origin + index * y.stride) : [origin];
  return { x, y, rows: starts.map((start) => x.order.map((index) => start + index * x.stride)) };
}

/** What the metric picker offers: those the study shows, or all if they are few, and each alone. */
function metricChoices() {
  if (view.byGroup) return stockMetricChoices();
  const metrics = unitMetrics();
  const alone = metrics.map((metric) => ({ name: metric.name, metrics: [metric] }));
  const shown = metrics.filter(({ name }) => DATA.shown.includes(name));
  if (shown.length > 1) return [{ name: 'Main metrics', metrics: shown }, ...alone];
  return !shown.length && metrics.length > 1 && metrics.length <= MOST_PANELS
    ? [{ name: 'All metrics', metrics }, ...alone]
    : alone;
}

const chosenMetric = () =>
  Math.max(
    0,
    metricChoices().findIndex(({ name }) => name === view.metric),
  );

function showPickers() {
  const choose = (label, options, chosen, apply) =>
    picker(label, options, chosen, (at) => {
      apply(at);
      show();
      // Redrawing replaces the list that the keyboard was on.
      [...byId('pickers').querySelectorAll('select')].find(({ name }) => name === label)?.focus();
    });
  const names = metricChoices().map(({ name }) => name);
  const units = [...(GROUPS.length ? ['All, by group'] : []), ...UNITS];
  const firstUnit = units.length - UNITS.length;
  const seconds = [...DRAWABLE.filter((lever) => lever !== view.x), null];
  refill(
    byId('pickers'),
    choose('Stock or group', units, view.byGroup ? 0 : firstUnit + UNITS.indexOf(view.unit), (at) => {
      view.byGroup = at < firstUnit;
      view.unit = UNITS[at - firstUnit] ?? view.unit;
    }),
    choose('Metric', names, chosenMetric(), (at) => (view.metric = names[at])),
    choose(
      'Across',
      DRAWABLE.map(({ lever }) => lever),
      DRAWABLE.indexOf(view.x),
      (at) => {
        if (DRAWABLE[at] === view.y) view.y = view.x;
        view.x = DRAWABLE[at];
      },
    ),
    choose(
      'Against',
      seconds.map((each) => each?.lever ?? 'nothing'),
      seconds.indexOf(view.y),
      (at) => (view.y = seconds[at]),
    ),
    !view.byGroup &&
      bothSuitContours(2) &&
      choose(
        'Draw',
        ['curves', 'contours'],
        Number(drawsContours()),
        (at) => (view.contours = at === 1),
      ),
    heldAxes().map((lever) =>
      choose(
        `Hold ${lever.lever} at`,
        [...lever.labels, ...(suitsPanels(lever) ? ['each value in turn'] : [])],
        lever === panelAxis() ? lever.labels.length : lever.held,
        (at) => {
          if (at === lever.labels.length) {
            view.panelsBy = lever;
          } else {
            lever.held = at;
            if (view.panelsBy === lever) view.panelsBy = null;
          }
        },
      ),
    ),
  );
}

function showPanels() {
  const panels = refill(byId('panels'));
  const slices = currentSlices();
  const drawn = slices.flatMap(({ rows }) => rows.flat());
  const held = heldAxes()
    .filter((lever) => lever !== panelAxis())
    .map((lever) => `${lever.lever} ${lever.labels[lever.held]}`)
    .join(', ');
  refill(byId('groups'));
  if (view.byGroup) return showGroups(slices[0], metricChoices()[chosenMetric()]?.name, held);
  for (const metric of metricChoices()[chosenMetric()].metrics) {
    const title =
      UNITS.length > 1 ? `${metric.unit}: ${metric.description}` : capitalised(metric.description);
    for (const slice of slices) {
      const figure = drawsContours()
        ? fieldFigure(metric, slice)
        : curvesFigure(metric, slice, drawn);
      addFigure(panels, {
        ...figure,
        title: slice.name ? `${title}: ${slice.name}` : title,
        caption: figure.caption + (held && ` Held fixed: ${held}.`),
      });
    }
  }
}

function showCells() {
  const drawn = currentSlices().flatMap(({ rows }) => rows.flat());
  const metrics = unitMetrics();
  const judged = DATA.verdicts.some(({ text }) => text);
  const verdict = ({ standing, text }) => text && standingMark(standing, text);
  const estimate = (point) => (point ? withSmall(point.text, point.interval) : 'no value');
  const headings = [
    ...AXES.map(leverTitle),
    ...(judged ? [UNITS.length > 1 ? 'Verdict, all stocks' : 'Verdict'] : []),
    ...metrics.map(({ name, target }) => withSmall(name, target && `target ${target}`)),
  ];
  const row = (cell) => [
    ...AXES.map((lever) => valueIn(cell, lever)),
    ...(judged ? [verdict(DATA.verdicts[cell])] : []),
    ...metrics.map(({ points }) => estimate(points[cell])),
  ];
  const holder = element('div');
  const draw = (all) => {
    view.allCells = all;
    const cells = all ? indices(DATA.verdicts.length) : drawn;
    refill(holder, table(headings, cells.map(row), headings.length - metrics.length));
  };
  const total = DATA.verdicts.length;
  refill(
    byId('cells'),
    element('h2', `Results by setting${ofUnit()}`),
    element(
      'p.note',
      'Each estimate has its 95% interval under it. ',
      DATA.weighted
        ? 'The file weighted.csv holds them all, and sweep.csv has each state of nature.'
        : 'The file sweep.csv holds them all.',
    ),
    element(
      'div.controls',
      drawn.length < total &&
        toggle(`All ${readable(total)} settings, not only those drawn`, view.allCells, draw),
    ),
    holder,
  );
  draw(view.allCells);
}

function show() {
  showPrescriptions(unitMetrics());
  showDecisions();
  showPickers();
  showPanels();
  showCells();
}

if (DATA.metrics.length) {
  show();
  showTradeOff();
}
