// The report of `redd backtest`: the scores, and then one stock's forecasts beside what came.

const wholePercent = (share) => (isNumber(share) ? `${Math.round(100 * share)}%` : '–');
const crpsText = (crps) => (isNumber(crps) ? crps.toFixed(3) : '–');

const strokeOf = (name) =>
  name === 'naive'
    ? { color: colour('grey'), type: 'dashed' }
    : stroke(DATA.models.findIndex((model) => model.name === name));

function scoreTable(models) {
  const rows = models.map(({ name, score }) => [
    name,
    readable(score.forecasts),
    ...[score.held, score.below, score.above].map(wholePercent),
    crpsText(score.crps),
  ]);
  return table(['Model', 'Forecasts', 'In the 90% band', 'Below', 'Above', 'CRPS'], rows, 1);
}

/** One part of each model's score, against the years since the origin. */
function addByYearsAhead(parent, key, title, axisOfValues, text, limits = []) {
  const points = ({ byYearsAhead }) =>
    Object.entries(byYearsAhead).map(([ahead, score]) => [Number(ahead), score[key]]);
  addFigure(parent, {
    title,
    keys: DATA.models.map(({ name }) => ({ label: name, ...strokeOf(name) })),
    option: {
      xAxis: xAxis('Brood years after the origin', tick, { min: 'dataMin', minInterval: 1 }),
      yAxis: axisOfValues,
      tooltip: tooltip('axis', (hits) =>
        hits.map(({ seriesName, value }) => `${seriesName}: ${text(value[1])}`),
      ),
      series: [
        ...DATA.models.map((model) => line(points(model), strokeOf(model.name), { name: model.name })),
        limitLines(limits),
      ],
    },
  });
}

/** Each brood's real recruits, over the band that one model gave it from the origins chosen. */
function addForecasts(parent, { name, forecasts }, shown, caption) {
  const { color } = strokeOf(name);
  const missed = ({ observed, p05, p95 }) => observed < p05 || observed > p95;
  const broods = [...new Map(forecasts.map((one) => [one.year, one])).values()];
  const real = broods.map(({ year, observed }) => {
    const forecast = shown.find((one) => one.year === year);
    const tone = !forecast ? 'grey' : missed(forecast) ? 'vermilion' : 'ink';
    const mark = tone === 'vermilion' ? { symbol: 'diamond', symbolSize: 11 } : {};
    return { value: [year, observed], forecast, itemStyle: { color: colour(tone), opacity: 1 }, ...mark };
  });
  // A curve taken far beyond its data can forecast next to no fish, which would squash the rest.
  const observed = broods.map((one) => one.observed);
  const low = Math.max(smallest([...observed, ...shown.map(({ p05 }) => p05)]), smallest(observed) / 100);
  const high = Math.min(largest([...observed, ...shown.map(({ p95 }) => p95)]), largest(observed) * 100);
  const [min, max] = [10 ** Math.floor(Math.log10(low)), 10 ** Math.ceil(Math.log10(high))];
  const within = (value) => Math.min(max, Math.max(min, value));
  const bars = (toPixel) =>
    shown.flatMap(({ year, p05, p50, p95 }) => {
      const [bottom, [x, y], top] = [p05, p50, p95].map((value) => toPixel([year, within(value)]));
      return [
        segment(bottom, top, { stroke: color, lineWidth: 10, opacity: 0.3 }),
        segment([x - 5, y], [x + 5, y], { stroke: color, lineWidth: 2 }),
      ];
    });
  const years = broods.map(({ year }) => year);
  addFigure(parent, {
    caption,
    height: 380,
    keys: [
      { label: `90% band and median of ${name}`, color },
      { label: 'Real, in the band', color: colour('ink') },
      { label: 'Real, outside it', color: colour('vermilion') },
    ],
    option: {
      xAxis: xAxis('Brood year', String, { min: smallest(years) - 1, max: largest(years) + 1, minInterval: 1 }),
      yAxis: yAxis('Recruits (log scale)', tick, { type: 'log', min, max }),
      tooltip: tooltip('item', ({ data: { value, forecast } }) => [
        `Brood ${value[0]}: ${readable(value[1])}`,
        forecast &&
          `From ${forecast.origin}: ${readable(forecast.p50)} (${readable(forecast.p05)} to ${readable(forecast.p95)})`,
      ]),
      series: [drawing(bars, { z: 1 }), { type: 'scatter', data: real, symbolSize: 7, z: 5 }],
    },
  });
}

function showModel(model, holder) {
  const origins = distinct(model.forecasts.map(({ origin }) => origin));
  const furthest = model.forecasts.filter(
    (one, at, all) => all.findIndex(({ year }) => year === one.year) === at,
  );
  addChoice(holder, 'Origin', ['The earliest for each brood', ...origins.map(String)], 0, (at, place) => {
    const shown = at ? model.forecasts.filter(({ origin }) => origin === origins[at - 1]) : furthest;
    const caption = at
      ? `Fitted to the broods up to ${origins[at - 1]}.`
      : 'Each brood as it was forecast from furthest back.';
    addForecasts(place, model, shown, `${caption} Recruits are ${DATA.recruits}, in the file's units.`);
  });
}

function showStock({ notes, models }, holder) {
  const names = models.map(({ name }) => name);
  const leading = Math.max(0, names.indexOf(DATA.leading));
  addChoice(holder, 'Model', names, leading, (at, place) => showModel(models[at], place));
  holder.append(...notes.map((note) => element('p.note', note)));
}

function showStockScores() {
  const names = DATA.models.map(({ name }) => name);
  const rows = DATA.stocks.map(({ name, models }) => {
    const lowest = smallest(models.map(({ score }) => score.crps));
    const cell = (score) =>
      withSmall(
        element(score.crps === lowest ? 'b' : 'span', crpsText(score.crps)),
        `${wholePercent(score.held)} held, ${wholePercent(score.below)} below`,
      );
    const scores = names.map((model) => models.find((one) => one.name === model)?.score);
    return [name, readable(models[0].score.forecasts), ...scores.map((score) => (score ? cell(score) : '–'))];
  });
  const box = table(['Stock', 'Forecasts', ...names], rows, 1);
  box.classList.remove('long');
  const note = "CRPS, with each stock's lowest in bold. One stock that is forecast very badly can decide the mean of all.";
  refill(byId('stocks'), element('h2', 'Stock by stock'), element('p.note', note), box);
}

byId('scores').append(scoreTable(DATA.models));
const byYearsAhead = byId('years-ahead').appendChild(element('div.panels'));
const shareAxis = yAxis('Real values in the band', percentTick, { min: 0, max: 1 });
addByYearsAhead(byYearsAhead, 'held', 'Coverage', shareAxis, wholePercent, [{ value: 0.9, label: '90%' }]);
addByYearsAhead(byYearsAhead, 'crps', 'Score (lower is better)', yAxis('CRPS', tick), crpsText);
addChoice(byId('forecasts'), 'Stock', DATA.stocks.map(({ name }) => name), 0, (at, holder) =>
  showStock(DATA.stocks[at], holder),
);
if (DATA.stocks.length > 1) showStockScores();
