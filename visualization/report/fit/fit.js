// The report of `redd fit`: one stock at a time, and one of its models in detail.

const MEANINGS = {
  alpha: 'ln(recruits per spawner) before density acts',
  beta: 'Density dependence, per spawner',
  beta1: 'The same, per spawner one year before',
  beta2: 'The same, per spawner two years before',
  beta3: 'The same, per spawner three years before',
  delta: 'Spawners at which depensation halves recruits',
  rho: 'Correlation of the residuals of successive broods',
  driftSd: 'SD of the change in alpha from one brood to the next',
  sigma: 'SD of the log residuals',
  productivity: 'Recruits per spawner at their highest',
  Smax: 'Spawners that give the most recruits',
  Smsy: 'Spawners at maximum sustainable yield',
  Umsy: 'Harvest rate at maximum sustainable yield',
  Sgen: 'Spawners that give Smsy recruits',
};

/** Models within this much DIC of the lowest are plausible (Pestal et al. 2012). */
const CLOSE_DIC = 5;
const MOST_CURVES = 4;

const fixed = (value, decimals) => (isNumber(value) ? value.toFixed(decimals) : '–');
const dicGap = (gap) => element(isNumber(gap) && gap <= CLOSE_DIC ? 'b' : 'span', fixed(gap, 1));

const section = (id, heading, note, ...content) =>
  refill(byId(id), element('h2', heading), note && element('p.note', note), ...content);
const panels = (parent, kind = 'div.panels') => parent.appendChild(element(kind));

function showAnswer({ answer: [lead, ...rest], warnings, models, best }) {
  refill(byId('answer'), element('p.lead', lead), element('p', rest.join(' ')));
  byId('answer').className = models[best].converged ? 'NO_TARGET' : 'NO_TARGET MISSED';
  const items = warnings.map((warning) => element('li', warning));
  refill(byId('caveats'), element('h2', 'Warnings'), element('ul', items)).hidden = !items.length;
}

function showComparison({ models, compared }) {
  const rows = models.map((model) => [
    model.title,
    String(model.parameters.length),
    String(model.rows),
    ...(isNumber(model.deltaAicc) ? [fixed(model.maxLogLikelihood, 3), fixed(model.aicc, 2)] : ['–', '–']),
    fixed(model.deltaAicc, 2),
    fixed(model.dic.effectiveParameters, 1),
    fixed(model.dic.value, 1),
    dicGap(model.deltaDic),
    element(`span.standing.${model.converged ? 'MET' : 'MISSED'}`, model.converged ? 'yes' : 'no'),
  ]);
  section(
    'comparison',
    'Model comparison',
    `DIC compares the models on the ${compared} broods that they share; within ${CLOSE_DIC} of the lowest (bold) is plausible. AICc compares those with lognormal errors and no lags, without priors; within 2 is about as well supported.${models.some(({ drift }) => drift.length) ? ' Neither can rank a drifting curve.' : ''}`,
    table(['Model', 'Parameters', 'Broods', 'Log-likelihood', 'AICc', 'ΔAICc', 'pD', 'DIC', 'ΔDIC', 'Converged'], rows, 1),
  );
}

const isAutocorrelated = (parameters) => parameters.some(({ name }) => name === 'rho');

function showEstimates(stock, { title, quantities, parameters, normal, drift }) {
  const meanings = { ...MEANINGS };
  if (normal) meanings.sigma = 'SD of the residuals, in recruits';
  if (isAutocorrelated(parameters)) meanings.sigma = 'SD of what is new in each log residual';
  const rows = quantities.map(({ name, estimate, median, lower, upper }) => {
    const sampled = parameters.find((parameter) => parameter.name === name);
    return [
      element('span', name, element('small', meanings[name])),
      sampled?.prior,
      readable(estimate),
      element('b', readable(median)),
      `${readable(lower)} to ${readable(upper)}`,
      sampled?.mixing.rHat?.toFixed(3),
      sampled && readable(sampled.mixing.effectiveSize),
    ];
  });
  const hasYield = quantities.some(({ name }) => name === 'Smsy');
  const when = drift.length ? ` Alpha, and all that follows from it, is at brood ${drift.at(-1).year}.` : '';
  const box = table(['Quantity', 'Prior', 'Mode', 'Median', '95% interval', 'R-hat', 'Effective draws'], rows, 2);
  box.classList.remove('long');
  section(
    'estimates',
    `Estimates: ${stock}, ${title}`,
    `In the file's units.${when}${hasYield ? '' : ' If recruits are adults, counted as the spawners are, --msy adds Smsy, Umsy and Sgen.'}`,
    box,
  );
}

function showModel(stock, at) {
  const model = stock.models[at];
  const color = PALETTE[Math.max(0, drawn(stock).indexOf(model))];
  showEstimates(stock.name, model);
  refill(byId('drift'));
  if (model.drift.length) {
    const note = 'The line is the posterior median of alpha, and the band its 95% interval. Each dot is a brood: ln(recruits per spawner) with the effect of density taken out. Below 0, recruits are fewer than spawners.';
    addDrift(section('drift', 'Productivity over time', note), stock.broods, model, color);
  }
  const reading = isAutocorrelated(model.parameters)
    ? 'This model expects runs on one side of 0, which fade at the rate that rho sets.'
    : 'A trend or a long run on one side of 0 means that the curve misses something.';
  const about = model.drift.length ? ", about each brood's own alpha" : '';
  const residuals = panels(section('residuals', 'Residuals', `At the mode${about}. ${reading}`));
  ['year', 'spawners'].forEach((key) =>
    addResiduals(residuals, stock.broods, model, key, color),
  );
  const posterior = section('posterior', 'Posterior', 'The middle 99% of the draws. A slanted cloud means that one parameter can make up for the other.');
  const histograms = panels(posterior, 'div.panels.small');
  model.parameters.forEach((parameter) => addHistogram(histograms, parameter, color));
  const pairs = panels(posterior);
  const [alpha, ...shape] = model.parameters.slice(0, -1);
  shape.forEach((parameter) => addPair(pairs, parameter, alpha, color));
}

/** The models whose curves are drawn: more than a few would hide each other. */
function drawn({ models, best }) {
  const rank = (model) => (model === models[best] ? -2 : model.drift.length ? -1 : model.deltaDic);
  const leading = [...models].sort((a, b) => rank(a) - rank(b)).slice(0, MOST_CURVES);
  return models.filter((model) => leading.includes(model));
}

function showStock(stock) {
  showAnswer(stock);
  const models = drawn(stock);
  const note = [
    'Each dot is a brood. Lines are posterior medians and bands their 95% intervals: uncertainty in the curve, not the scatter of single broods.',
    models.some(({ lagged }) => lagged) && 'A Larkin curve is drawn with average spawners in the years before.',
    ...models.map(({ drift }) => drift.length && `The drifting curve is that of brood ${drift.at(-1).year}, so it need not pass through the earlier broods.`),
    models.some(({ parameters }) => isAutocorrelated(parameters)) && 'The autocorrelated curve is the long-term one.',
    models.length < stock.models.length && `Only the ${MOST_CURVES} leading models are drawn.`,
  ];
  const curves = panels(section('curves', 'Data and curves', note.filter(Boolean).join(' ')));
  [false, true].forEach((perSpawner) => addCurves(curves, { broods: stock.broods, models }, perSpawner));
  showComparison(stock);
  const titles = stock.models.map(({ title }) => title);
  refill(byId('model-picker'), picker('Model', titles, stock.best, (at) => showModel(stock, at)));
  showModel(stock, stock.best);
  const rows = stock.leftOut.map(({ row, year, reason }) => [String(row), String(year), reason]);
  if (!rows.length) refill(byId('left-out'));
  else section('left-out', 'Rows left out', null, table(['Row', 'Year', 'Why'], rows, 3));
}

/** Shows a stock as if it had been picked from the list. */
function stockLink(name, at) {
  const link = Object.assign(element('a', name), { href: '#stock' });
  link.style.whiteSpace = 'nowrap';
  link.addEventListener('click', () => {
    byId('stock-picker').querySelector('select').selectedIndex = at;
    showStock(DATA.stocks[at]);
  });
  return link;
}

function showOverview() {
  const rows = DATA.stocks.map(({ name, compared, models, warnings }, at) => [
    stockLink(name, at),
    String(compared),
    ...DATA.models.map((title) => {
      const model = models.find((one) => one.title === title);
      return [dicGap(model?.deltaDic), model && !model.converged && '*'].filter(Boolean);
    }),
    String(warnings.length),
  ]);
  const titles = DATA.models.map((title) => title.replace(/^Normal-error (.*)/, '$1 (N)'));
  const note = [
    `Each model's DIC above the stock's lowest, on the broods that its models share. Bold is within ${CLOSE_DIC}, and so plausible; * has not converged; – is not fitted or not comparable.`,
    titles.some((title) => title.endsWith('(N)')) && '(N) has normal errors.',
  ];
  const box = table(['Stock', 'Broods', ...titles, 'Warnings'], rows, 1);
  box.classList.remove('long');
  section('overview', 'DIC across stocks', note.filter(Boolean).join(' '), box);
}

if (DATA.stocks.length > 1) showOverview();
const stockNames = DATA.stocks.map(({ name }) => name);
refill(byId('stock-picker'), picker('Stock', stockNames, 0, (at) => showStock(DATA.stocks[at])));
showStock(DATA.stocks[0]);
