// The rows of the table of options: what differs between them, and what came of it.
import { element } from '../../dom.js';
import { standingMark } from './result.js';
import { inWords } from '../../words.js';
import { valueInWords } from './values.js';

const differ = (values) => new Set(values).size > 1;

const RUN_SETTINGS = [
  ['Scenario', ({ draft }) => draft.scenario, 'These options are of different scenarios, so more may differ than is listed, and they may not share their random numbers.'],
  ['Seed', ({ picture }) => picture.seed, 'These options have different seeds, so they do not share their random numbers, and chance plays a larger part in their differences.'],
  ['Trials', ({ picture }) => picture.trials.toLocaleString('en-US'), 'These options have different numbers of trials. Where trials cannot be paired, a difference has no interval.'],
  ['Resolution', ({ picture }) => picture.resolution, "These options have different resolutions, so they share their good and bad years but not their fish's fates."],
];

/** An option is a pin with its `picture`, its `levers`, and whether its file has `changed`. */
export function warnings(options) {
  return [
    ...RUN_SETTINGS.filter(([, valueOf]) => differ(options.map(valueOf))).map(([, , warning]) => warning),
    ...options.filter((option) => option.changed).map(({ name }) => `The scenario of "${name}" has changed since it was pinned. These are its figures now.`),
  ];
}

function settingOf({ draft, levers }, name) {
  const lever = levers.find((each) => each.name === name);
  const text = Object.hasOwn(draft.set, name) ? draft.set[name] : lever?.value;
  return { text, words: text === undefined ? 'not set' : valueInWords(lever, text) };
}

function group(title, columns, rows) {
  const heading = element('tr', {}, element('th', { colspan: columns + 1, scope: 'rowgroup', class: 'part' }, title));
  return rows.length ? element('tbody', {}, heading, rows) : null;
}

export function settingRows(options) {
  // A saved file holds its changes as its levers' own values.
  const shared = options[0].levers.map(({ name }) => name).filter((name) => options.every(({ levers }) => levers.some((lever) => lever.name === name)));
  const names = [...new Set([...shared, ...options.flatMap(({ draft }) => Object.keys(draft.set))])];
  const rows = [
    ...RUN_SETTINGS.map(([label, valueOf]) => [label, options.map(valueOf)]).filter(([, values]) => differ(values)),
    ...names
      .filter((name) => differ(options.map((option) => settingOf(option, name).text)))
      .map((name) => [inWords(name), options.map((option) => settingOf(option, name).words)]),
  ];
  const row = ([label, values]) =>
    element('tr', { class: 'setting' }, element('th', { scope: 'row' }, label), values.map((value) => element('td', {}, value)));
  return group('What differs', options.length, rows.map(row));
}

/** The rows are those of the Java record OptionTable. */
export function metricRows(rows, columns) {
  const byUnit = [...Map.groupBy(rows, (row) => row.unit)];
  return byUnit.map(([unit, own]) => group(byUnit.length > 1 ? unit : 'Results, with 95% intervals', columns, own.map(metricRow)));
}

function metricRow({ cells }) {
  const { description } = cells.find(Boolean);
  return element('tr', { class: 'metric' }, element('th', { scope: 'row' }, description), cells.map((cell) => metricCell(cell, description)));
}

function metricCell(cell, description) {
  if (!cell) return element('td', { class: 'note' }, 'not measured');
  const { change } = cell;
  return element(
    'td',
    {},
    element('b', {}, cell.value),
    ' ',
    standingMark(cell),
    element('small', {}, cell.interval),
    change && element('div', { class: change.clear ? 'change clear' : 'change' }, change.value, element('small', {}, change.interval || 'no interval')),
    cell.description !== description && element('small', { class: 'assumed' }, `Measured otherwise here. ${cell.description}.`),
  );
}
