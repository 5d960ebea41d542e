// A quantity's spread over trials, year by year.

const YEARS = indices(DATA.lastYear - DATA.firstYear + 1).map((at) => DATA.firstYear + at);
const yearAxis = (more) =>
  xAxis('Year', String, { type: 'category', data: YEARS, boundaryGap: false, ...more });
const byYear = (values) => values.map((value, at) => [at, value]);

// Logarithmic from 1 up and linear below, so that an extinct trial stays on the chart at 0.
const toLog = (value) => (value > 1 ? 1 + Math.log10(value) : value);
const fromLog = (height) => (height > 1 ? 10 ** (height - 1) : height);
const LOG_NOTE = ' The scale is logarithmic from 1 up and linear below, so that 0 is drawn.';
const CUT_NOTE = ' Some single trials run off the top.';
const canLog = (bands) =>
  largest(bands.map((each) => each.p95)) > 10 && smallest(bands.map((each) => each.p05)) >= 0;

const FAN_KEYS = [
  { label: 'Median', color: colour('blue'), type: 'solid' },
  { label: 'Middle 60% of trials (20th to 80th percentile)', color: `${colour('blue')}60` },
  { label: 'Middle 90% (5th to 95th)', color: `${colour('blue')}26` },
];

const TRIAL_KEY = { label: 'Single trials', color: colour('grey'), type: 'solid' };
const COUNT_KEY = { label: 'Real counts', color: colour('vermilion'), type: 'dot' };

/** One line for each value, named for every metric that has a limit there. */
function limitsOf({ thresholds }) {
  return distinct(thresholds.map(({ value }) => value))
    .sort((a, b) => a - b)
    .map((value) => {
      const here = thresholds.filter((each) => each.value === value);
      const more = here.length > 1 ? ` and ${here.length - 1} more` : '';
      return { value, label: `${here[0].metric}: ${here[0].label}${more}` };
    });
}

/** A round top for the axis, if a single trial would otherwise flatten everything else. */
function topBelowTrials(bands, trials, limits, counts) {
  const shown = largest([
    ...bands.map((each) => each.p95),
    ...limits.map((each) => each.value),
    ...counts.map((each) => each.count),
  ]);
  if (!(shown > 0 && largest(trials.flat()) > 2 * shown)) return undefined;
  const step = 10 ** Math.floor(Math.log10(1.2 * shown));
  return Math.ceil((1.2 * shown) / step) * step;
}

/** Counts are real ones, as { year, count }. */
function fanOption({ label, bands }, { log = false, trials = [], limits = [], counts = [] }) {
  const height = (value) => (log && isNumber(value) ? toLog(value) : value);
  const between = (low, high) =>
    bands.map((each, at) => [at, height(each[low]), height(each[high])]);
  const extent = [
    ...bands.flatMap((each) => [each.p05, each.p95]),
    ...limits.map((each) => each.value),
  ];
  const trialStyle = { color: colour('muted'), width: 0.8, opacity: 0.55 };
  return {
    xAxis: yearAxis(),
    yAxis: log
      ? yAxis(`${capitalised(label)} (log scale)`, (at) => tick(fromLog(at)), {
          min: 0,
          max: ({ max }) => Math.max(1, Math.ceil(max)),
          interval: 1,
        })
      : yAxis(capitalised(label), tick, { max: topBelowTrials(bands, trials, limits, counts) }),
    tooltip: tooltip('axis', ([{ dataIndex }]) => {
      const { mean, p05, p20, p50, p80, p95 } = bands[dataIndex];
      const real = counts.find(({ year }) => year === YEARS[dataIndex]);
      return [
        `${YEARS[dataIndex]}: ${label}`,
        real && `Real count ${readable(real.count)}`,
        `Median ${readable(p50)}, mean ${readable(mean)}`,
        `Middle 60%: ${readable(p20)} to ${readable(p80)}`,
        `Middle 90%: ${readable(p05)} to ${readable(p95)}`,
      ];
    }),
    series: [
      line(
        byYear(bands.map((each) => height(each.p50))),
        { color: colour('blue'), width: 3 },
        { z: 4 },
      ),
      band(between('p05', 'p95'), colour('blue'), 0.15),
      band(between('p20', 'p80'), colour('blue'), 0.27),
      ...trials.map((trial) => line(byYear(trial.map(height)), trialStyle)),
      limitLines(limits.map((limit) => ({ value: height(limit.value), label: limit.label }))),
      {
        type: 'scatter',
        data: counts.map(({ year, count }) => [year - DATA.firstYear, height(count)]),
        itemStyle: { color: COUNT_KEY.color, borderColor: '#fff', opacity: 1 },
        symbolSize: 9,
        z: 6,
      },
      reach(0, extent.map(height)),
    ],
  };
}

/** Adds a fan with its own log-scale toggle. The choice lives in view.log, to outlast a redraw. */
function addFan(parent, series, view, { caption, trials = [], limits = [], counts = [] }) {
  const holder = element('div');
  const offersLog = canLog(series.bands);
  const draw = (wanted) => {
    view.log = wanted;
    const log = wanted && offersLog;
    const cut = topBelowTrials(series.bands, trials, limits, counts) ? CUT_NOTE : '';
    addFigure(refill(holder), {
      keys: [...FAN_KEYS, trials.length && TRIAL_KEY, counts.length && COUNT_KEY],
      caption: caption + (log ? LOG_NOTE : cut),
      option: fanOption(series, { log, trials, limits, counts }),
    });
  };
  parent.append(element('div.controls', offersLog && toggle('Log scale', view.log, draw)), holder);
  draw(view.log);
}
