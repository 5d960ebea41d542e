// The report of `redd fit`: one stock at a time, and one of its models in detail.

const MEANINGS = {
  alpha: 'ln(recruits per spawner) before density acts',
  beta: 'Density dependence, per spawner',
  delta: 'Spawners at which depensation halves recruits',
  sigma: 'SD of the log residuals',
  productivity: 'Recruits per spawner at their highest',
  Smax: 'Spawners that give the most recruits',
  Smsy: 'Spawners at maximum sustainable yield',
  Umsy: 'Harvest rate at maximum sustainable yield',
};

const section = (id, heading, note, ...content) =>
  refill(byId(id), element('h2', heading), note && element('p.note', note), ...content);
const panels = (parent, kind = 'div.panels') => parent.appendChild(element(kind));

function showAnswer({ answer: [lead, ...rest], warnings, models, best }) {
  refill(byId('answer'), element('p.lead', lead), element('p', rest.join(' ')));
  byId('answer').className = models[best].converged ? 'NO_TARGET' : 'NO_TARGET MISSED';
  const items = warnings.map((warning) => element('li', warning));
  refill(byId('caveats'), element('h2', 'Warnings'), element('ul', items)).hidden = !items.length;
}

function showComparison({ models }) {
  const rows = models.map((model) => [
    model.title,
    String(model.parameters.length),
    model.maxLogLikelihood.toFixed(3),
    model.aicc.toFixed(2),
    model.deltaAicc.toFixed(2),
    element(`span.standing.${model.converged ? 'MET' : 'MISSED'}`, model.converged ? 'yes' : 'no'),
  ]);
  section(
    'comparison',
    'Model comparison',
    'At the maximum likelihood, without priors, on the same broods. A model within 2 of the lowest AICc is about as well supported.',
    table(['Model', 'Parameters', 'Log-likelihood', 'AICc', 'ΔAICc', 'Converged'], rows, 1),
  );
}

function showEstimates(stock, { title, quantities, parameters }) {
  const rows = quantities.map(({ name, estimate, median, lower, upper }) => {
    const sampled = parameters.find((parameter) => parameter.name === name);
    return [
      element('span', name, element('small', MEANINGS[name])),
      sampled?.prior,
      readable(estimate),
      element('b', readable(median)),
      `${readable(lower)} to ${readable(upper)}`,
      sampled?.mixing.rHat?.toFixed(3),
      sampled && readable(sampled.mixing.effectiveSize),
    ];
  });
  const hasYield = quantities.some(({ name }) => name === 'Smsy');
  section(
    'estimates',
    `Estimates: ${stock}, ${title}`,
    `In the file's units.${hasYield ? '' : ' If recruits are adults, counted as the spawners are, --msy adds Smsy and Umsy.'}`,
    table(['Quantity', 'Prior', 'Mode', 'Median', '95% interval', 'R-hat', 'Effective draws'], rows, 2),
  );
}

function showModel(stock, at) {
  const model = stock.models[at];
  showEstimates(stock.broods.stock, model);
  const residuals = panels(
    section('residuals', 'Residuals', 'At the mode. A trend or a long run on one side of 0 means that the curve misses something.'),
  );
  ['year', 'spawners'].forEach((key) =>
    addResiduals(residuals, stock.broods.used, model.residuals, key, PALETTE[at]),
  );
  const posterior = section('posterior', 'Posterior', 'The middle 99% of the draws. A slanted cloud means that one parameter can make up for the other.');
  const histograms = panels(posterior, 'div.panels.small');
  model.parameters.forEach((parameter) => addHistogram(histograms, parameter, PALETTE[at]));
  const pairs = panels(posterior);
  const [alpha, ...shape] = model.parameters.slice(0, -1);
  shape.forEach((parameter) => addPair(pairs, parameter, alpha, PALETTE[at]));
}

function showStock(stock) {
  showAnswer(stock);
  const curves = panels(
    section('curves', 'Data and curves', 'Each dot is a brood. Lines are posterior medians and bands their 95% intervals: uncertainty in the curve, not the scatter of single broods.'),
  );
  [false, true].forEach((perSpawner) => addCurves(curves, stock, perSpawner));
  showComparison(stock);
  const titles = stock.models.map(({ title }) => title);
  refill(byId('model-picker'), picker('Model', titles, stock.best, (at) => showModel(stock, at)));
  showModel(stock, stock.best);
  const rows = stock.broods.leftOut.map(({ row, year, reason }) => [String(row), String(year), reason]);
  if (!rows.length) refill(byId('left-out'));
  else section('left-out', 'Rows left out', null, table(['Row', 'Year', 'Why'], rows, 3));
}

function showOverview() {
  const rows = DATA.stocks.map(({ broods, models, best, warnings }) => [
    broods.stock,
    models[best].title,
    ...[broods.used, broods.leftOut, warnings].map(({ length }) => String(length)),
  ]);
  const headings = ['Stock', 'Lowest AICc', 'Broods fitted', 'Rows left out', 'Warnings'];
  section('overview', 'Stocks', null, table(headings, rows, 2));
}

if (DATA.stocks.length > 1) showOverview();
const stockNames = DATA.stocks.map(({ broods }) => broods.stock);
refill(byId('stock-picker'), picker('Stock', stockNames, 0, (at) => showStock(DATA.stocks[at])));
showStock(DATA.stocks[0]);
