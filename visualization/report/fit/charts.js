// The charts of a fit: curves over the data, residuals and the posterior.

const HISTOGRAM_BINS = 30;

/** A tick's label that stays short for a beta of a few millionths. */
const smallTick = (value) =>
  value && Math.abs(value) < 0.001 ? Number(value.toPrecision(6)).toExponential() : tick(value);

const spawnerAxis = () => xAxis(DATA.spawners, tick, { splitNumber: 3 });

const dots = (data, color, more) => ({
  type: 'scatter',
  data,
  symbolSize: 7,
  itemStyle: { color, opacity: 0.75 },
  z: 5,
  ...more,
});

const broodTip = (broods) =>
  tooltip('item', ({ dataIndex }) => {
    const { year, spawners, recruits } = broods[dataIndex];
    return [`Brood ${year}`, `Spawners: ${readable(spawners)}`, `Recruits: ${readable(recruits)}`];
  });

/** Some models' curves over the broods, as recruits or as ln(recruits / spawners). */
function addCurves(parent, { broods, models }, perSpawner) {
  const y = (spawners, recruits) => (perSpawner ? Math.log(recruits / spawners) : recruits);
  // Per spawner, a depensatory curve falls without end towards 0 spawners.
  const from = perSpawner ? smallest(broods.map(({ spawners }) => spawners)) / 2 : 0;
  const rows = (model, ...keys) =>
    model.curve
      .filter(({ spawners }) => spawners >= from)
      .map(({ spawners, recruits }) => [spawners, ...keys.map((key) => y(spawners, recruits[key]))]);
  const curves = models.flatMap((model, at) => {
    const limits = rows(model, 'lower', 'upper');
    return [
      band(limits, stroke(at).color, 0.14),
      line(rows(model, 'median'), stroke(at), { silent: true }),
      reach(0, limits.flatMap(([, ...ends]) => ends)),
    ];
  });
  const points = broods.map(({ spawners, recruits }) => [spawners, y(spawners, recruits)]);
  addFigure(parent, {
    title: perSpawner ? 'Productivity' : 'Recruits',
    keys: models.map(({ title }, at) => ({ label: title, ...stroke(at) })),
    option: {
      xAxis: spawnerAxis(),
      yAxis: yAxis(perSpawner ? 'ln(recruits per spawner)' : DATA.recruits, tick, { scale: perSpawner }),
      tooltip: broodTip(broods),
      series: [...curves, dots(points, colour('ink'))],
    },
  });
}

const broodYearAxis = () => xAxis('Brood year', String, { scale: true, minInterval: 1 });

/** A drifting alpha over the years, among the values that single broods give it. */
function addDrift(parent, broods, { drift }, color) {
  const rows = (...keys) => drift.map(({ year, alpha }) => [year, ...keys.map((key) => alpha[key])]);
  const limits = rows('lower', 'upper');
  addFigure(parent, {
    option: {
      xAxis: broodYearAxis(),
      yAxis: yAxis('alpha', tick, { scale: true }),
      tooltip: broodTip(broods),
      series: [
        band(limits, color, 0.14),
        line(rows('median'), { color, width: 2 }, { silent: true }),
        reach(drift[0].year, limits.flatMap(([, ...ends]) => ends)),
        limitLines([{ value: 0, label: '' }]),
        dots(drift.map(({ year, observed }) => [year, observed]), colour('ink')),
      ],
    },
  });
}

/** Residuals against the broods' 'year' or 'spawners'. */
function addResiduals(parent, all, { residuals, normal }, key, color) {
  const fitted = (_, at) => isNumber(residuals[at]);
  const broods = all.filter(fitted);
  const points = all.map((brood, at) => [brood[key], residuals[at]]).filter(fitted);
  addFigure(parent, {
    title: `By ${key}`,
    height: 260,
    option: {
      xAxis: key === 'year' ? broodYearAxis() : spawnerAxis(),
      yAxis: yAxis(normal ? 'observed − fitted' : 'ln(observed / fitted)', tick),
      tooltip: broodTip(broods),
      series: [limitLines([{ value: 0, label: '' }]), dots(points, color)],
    },
  });
}

/** The least and greatest draw once the outer 0.5% at each end are set aside. */
function bulk(draws) {
  const sorted = [...draws].sort((a, b) => a - b);
  const tail = Math.floor(sorted.length / 200);
  return [sorted[tail], sorted.at(-1 - tail)];
}

const parameterAxis = (name) => xAxis(name, smallTick, { scale: true, splitNumber: 3 });

function addHistogram(parent, { name, draws }, color) {
  const [low, high] = bulk(draws);
  const width = (high - low) / HISTOGRAM_BINS;
  const outline = indices(HISTOGRAM_BINS).flatMap((bin) => {
    const [left, right] = [low + bin * width, low + (bin + 1) * width];
    const count = draws.filter((draw) => draw >= left && draw < right).length;
    return [left, right].map((x) => [x, count]);
  });
  addFigure(parent, {
    option: {
      grid: { left: 18, right: 18, top: 8, bottom: 50 },
      xAxis: parameterAxis(name),
      yAxis: { show: false },
      series: [line(outline, { color, width: 1 }, { areaStyle: { opacity: 0.5 }, silent: true })],
    },
  });
}

/** Two parameters' draws against each other, which shows how far one can make up for the other. */
function addPair(parent, across, up, color) {
  const inBulk = [across, up].map(({ draws }) => bulk(draws));
  const points = across.draws
    .map((draw, at) => [draw, up.draws[at]])
    .filter((point) => point.every((value, at) => value >= inBulk[at][0] && value <= inBulk[at][1]));
  addFigure(parent, {
    height: 260,
    option: {
      xAxis: parameterAxis(across.name),
      yAxis: yAxis(up.name, tick, { scale: true }),
      series: [dots(points, color, { symbolSize: 3, silent: true })],
    },
  });
}
