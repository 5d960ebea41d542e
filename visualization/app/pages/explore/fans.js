// Fans drawn by the report's own scripts, with a choice of unit and quantity.
import fanScripts from '../../../../explore/fans.js';
import { element } from '../../dom.js';
import { state, update } from '../../store.js';

const scriptsByYears = new Map();

function scriptsFor({ firstYear, lastYear }) {
  const years = `${firstYear} ${lastYear}`;
  if (!scriptsByYears.has(years)) scriptsByYears.set(years, fanScripts({ firstYear, lastYear }));
  return scriptsByYears.get(years);
}

/** A list that is only refilled when its options change, so that it stays open during a run. */
function chooser(label, name, onChoice) {
  const select = element('select', { name, onchange: () => onChoice(select.value) });
  const node = element('label', {}, `${label} `, select);
  function offer(options, chosen) {
    if (options.map(([value]) => value).join() !== [...select.options].map(({ value }) => value).join()) {
      select.replaceChildren(...options.map(([value, text]) => element('option', { value }, text)));
    }
    select.value = chosen;
    node.hidden = options.length < 2;
  }
  return { node, offer };
}

/** `draw` takes one picture for its fan, or several with their `names` to lay over each other. */
export function fanPanel() {
  let shown;
  const choose = (choice) => {
    update({ fan: { ...state.fan, ...choice } });
    draw(...shown);
  };
  const units = chooser('Stock or group', 'unit', (unit) => choose({ unit }));
  const quantities = chooser('Quantity', 'quantity', (quantity) => choose({ quantity }));
  const logBox = element('input', { type: 'checkbox', name: 'log', onchange: () => choose({ log: logBox.checked }) });
  const logLabel = element('label', {}, logBox, ' Log scale');
  const holder = element('div');
  const node = element('div', { class: 'fan' }, element('div', { class: 'controls' }, units.node, quantities.node, logLabel), holder);

  function draw(pictures, names) {
    shown = [pictures, names];
    const years = {
      firstYear: Math.min(...pictures.map((each) => each.firstYear)),
      lastYear: Math.max(...pictures.map((each) => each.lastYear)),
    };
    const scripts = scriptsFor(years);
    const { nameOf } = scripts;
    const byName = Map.groupBy(pictures.flatMap((each) => each.units), nameOf);
    const name = byName.has(state.fan?.unit) ? state.fan.unit : nameOf(pictures[0].units[0]);
    const [unit] = byName.get(name);
    const offered = new Map(byName.get(name).flatMap((each) => each.series).filter((each) => !scripts.isZone(each)).map((each) => [each.quantity, each]));
    const series = offered.get(state.fan?.quantity) ?? offered.get(unit.headline);
    units.offer([...byName.keys()].map((each) => [each, each]), name);
    quantities.offer([...offered].map(([quantity, { label }]) => [quantity, scripts.capitalised(label)]), series.quantity);

    const bands = pictures.map((picture) => bandsOver(years, picture, picture.units.find((each) => nameOf(each) === name), series.quantity));
    logLabel.hidden = !scripts.canLog(bands.flat());
    logBox.checked = Boolean(state.fan?.log);
    const log = logBox.checked && !logLabel.hidden;
    const isHeadline = series.quantity === unit.headline;
    const labelled = isHeadline ? scripts.limitsOf(unit) : [];
    // Labels take the two ends of their lines in turn, so a third could lie on the first.
    const crowded = labelled.length > 2;
    const limits = crowded ? labelled.map(({ value }) => ({ value, label: '' })) : labelled;
    const limitNote = crowded ? ` Dashed lines, from the lowest: ${labelled.map(({ label }) => label).join('; ')}.` : '';
    const figure = names
      ? fansTogether(scripts, series.label, bands, names, { log, limits, ...years })
      : oneFan(scripts, series, { log, limits, trials: isHeadline ? unit.sampleTrials : [] });
    clear();
    scripts.addFigure(holder, { ...figure, caption: figure.caption + limitNote + (log ? scripts.LOG_NOTE : '') });
  }

  function clear() {
    holder.querySelectorAll('.chart').forEach((chart) => echarts.dispose(chart));
    holder.replaceChildren();
  }
  return { node, draw, clear };
}

/** A unit's bands in each of the years, with empty ones where the picture has none. */
function bandsOver({ firstYear, lastYear }, picture, unit, quantity) {
  const bands = unit?.series.find((each) => each.quantity === quantity)?.bands ?? [];
  return Array.from({ length: lastYear - firstYear + 1 }, (_, at) => bands[firstYear + at - picture.firstYear] ?? {});
}

function oneFan({ fanOption, topBelowTrials, CUT_NOTE, FAN_KEYS, TRIAL_KEY }, series, more) {
  const cut = !more.log && topBelowTrials(series.bands, more.trials, more.limits, []);
  return {
    keys: [...FAN_KEYS, more.trials.length && TRIAL_KEY],
    caption: `The spread of ${series.label} over the trials in each year.${cut ? CUT_NOTE : ''}`,
    option: fanOption(series, more),
  };
}

function fansTogether(scripts, label, bandsByOption, names, { log, limits, firstYear }) {
  const { band, fanOption, limitLines, line, reach, readable, stroke, toLog, tooltip } = scripts;
  const height = (value) => (log && Number.isFinite(value) ? toLog(value) : value);
  const series = bandsByOption.flatMap((bands, n) => [
    line(bands.map(({ p50 }, at) => [at, height(p50)]), { ...stroke(n), width: 3 }, { z: 4 }),
    band(bands.map(({ p20, p80 }, at) => [at, height(p20), height(p80)]), stroke(n).color, 0.16),
  ]);
  const extent = [...bandsByOption.flat().flatMap(({ p20, p80 }) => [p20, p80]), ...limits.map(({ value }) => value)];
  const linesAt = ([{ dataIndex }]) => [
    `${firstYear + dataIndex}: ${label}`,
    ...bandsByOption.map((bands, n) => {
      const { p20, p50, p80 } = bands[dataIndex];
      return Number.isFinite(p50) && `${names[n]}: ${readable(p50)} (${readable(p20)} to ${readable(p80)})`;
    }),
  ];
  return {
    keys: names.map((name, n) => ({ label: name, ...stroke(n) })),
    caption: `Each option's median ${label}, and the middle 60% of its trials.${limits.length ? ' The dashed limits are those of the first option.' : ''}`,
    option: {
      ...fanOption({ label, bands: bandsByOption[0] }, { log }),
      tooltip: tooltip('axis', linesAt),
      series: [...series, limitLines(limits.map((limit) => ({ ...limit, value: height(limit.value) }))), reach(0, extent.map(height))],
    },
  };
}
