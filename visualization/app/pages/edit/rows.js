// The form for a field and for all that is inside it.
import { askName } from '../../dialog.js';
import { element } from '../../dom.js';
import { state } from '../../store.js';
import { capitalised, inWords } from '../../words.js';
import { actions, button, control, formChooser, isSet, leverMaker, messages, origins, select } from './controls.js';
import { blank } from './forms.js';
import { isChanged, setTarget } from './settings.js';
import { labelOf } from './words.js';

// These have a meaning of their own in a scenario file.
const RESERVED = ['source', 'assumed', 'value', 'switch', 'fromTable', 'each'];
const NEW_NAME = { years: 'Year, or years as 2005-2010', number: 'Age', text: 'Name of a new one' };
// The ends of a span have defaults, but are what it is for.
const ALWAYS_SHOWN = ['from', 'to'];
const needsAttention = (field) => isChanged(field.wholeTarget) || field.form.problems.some((problem) => problem.fields.includes(field));

/** The paths of the folds that are open. */
export const unfolded = new Set();

export function row(field, label = labelOf(field)) {
  const { kind, item } = field.shape;
  const leverRate = field.lever && !field.lever.isSingle;
  const isAbsent = !field.isSingle && !field.node && kind !== 'map' && kind !== 'list';
  const isPoint = kind === 'list' && item.kind === 'number' && field.key.isEntry;
  const inputs = [
    field.isSingle && !leverRate && control(field),
    ...(isPoint ? field.children.map((number) => control(number)) : []),
    field.shape.forms && !isAbsent && !leverRate && formChooser(field),
    isAbsent && button(`add ${field.path}`, 'Add', () => field.write(blank(field.shape)), `Add ${label}`),
  ];
  const problems = (isPoint ? [...field.walk()] : [field]).flatMap(messages);
  const head = element(
    'div',
    { class: 'head' },
    element('div', {}, element('b', {}, label), element('small', {}, field.key.meaning ?? ''), element('small', {}, hint(field))),
    element('div', {}, element('div', { class: 'inputs' }, inputs, renamer(field), actions(field), leverMaker(field)), problems, origins(field)),
  );
  const inside = leverRate ? row(field.lever, `The lever ${labelOf(field.lever)}`) : !field.isSingle && !isAbsent && !isPoint && body(field);
  const isEdited = isSet(field) || (field.lever && isSet(field.lever));
  const classes = ['field', isEdited && 'edited', field.key.isEntry && field.isSingle && 'entry'].filter(Boolean).join(' ');
  return element('div', { class: classes, 'data-path': field.path }, head, inside && element('div', { class: 'inside' }, inside));
}

/** What a box takes. The entries of a map share one hint, which is the map's. */
function hint(field) {
  if (field.shape.kind === 'table') return "To offer a table here, put it in the workbench's folder";
  const { kind } = field.shape.item ?? field.shape;
  const isNumeric = kind === 'number' || kind === 'rate';
  return isNumeric && !field.key.isEntry && (field.isSingle || field.shape.item) ? capitalised(field.lever?.range || field.range) : '';
}

/** The rows inside a field. */
function body(field) {
  if (field.shape.kind === 'list') return [...field.children.map((item) => row(item)), itemAdder(field)];
  if (field.shape.kind !== 'map') return keyRows(field.path, field.children);
  if (field.name !== 'beaches') return [...field.children.map((entry) => row(entry)), ...entryTools(field)];
  return [field.children.length > 0 && grid(field), ...entryTools(field), tableChooser(field), ...field.children.map(foldedEntry)];
}

/** Ways to bring back each entry that was removed, and to add one. */
export function entryTools(map) {
  const removed = Object.entries(state.draft.set).flatMap(([target, text]) => {
    const name = target.slice(map.target.length + 1).replaceAll('"', '');
    if (text !== 'null' || target !== map.targetOf(name) || !name) return [];
    return [element('div', { class: 'adder' }, element('s', {}, name), button(`undo ${target}`, 'Undo', () => setTarget(target, undefined), `Bring back ${name}`))];
  });
  return [...removed, entryAdder(map)];
}

function tableChooser(map) {
  const options = [['', 'Replace them with the rows of a table…'], ...map.form.files.map((name) => [name, name])];
  const attributes = { name: `table ${map.path}`, 'aria-label': `Table of ${map.name}` };
  return options.length > 1 && element('div', { class: 'adder' }, select(attributes, options, '', (fromTable) => map.write({ fromTable })));
}

/** What is given comes first, and the other keys are folded away. */
export function keyRows(path, fields) {
  const isShown = (field) => field.isUsed || needsAttention(field) || (ALWAYS_SHOWN.includes(field.name) && field.parent.shape.kind === 'rate');
  const others = fields.filter((field) => !isShown(field));
  const names = others.map(labelOf).join(', ');
  return [
    ...fields.filter(isShown).map((field) => row(field)),
    others.length > 0 && fold(`${path} others`, `Not given: ${names}`, () => others.map((field) => row(field))),
  ];
}

function fold(key, summary, contents) {
  const details = element('details', { open: unfolded.has(key) }, element('summary', { name: `fold ${key}` }, summary));
  const fill = () => details.children.length === 1 && details.append(element('div', {}, contents()));
  details.addEventListener('toggle', () => {
    unfolded[details.open ? 'add' : 'delete'](key);
    if (details.open) fill();
  });
  if (details.open) fill();
  return details;
}

function foldedEntry(entry) {
  return fold(entry.path, `${entry.name}: every key, with its source`, () => body(entry));
}

/** Entries as rows, with a column for each key that any of them gives. */
function grid(map) {
  const entries = map.children;
  const keys = entries[0].children.filter((key) => entries.some((entry) => entry.child(key.name).isUsed));
  const cell = (field) => {
    const open = () => {
      unfolded.add(field.parent.path);
      document.getElementsByName(`fold ${field.parent.path}`)[0].parentElement.open = true;
    };
    return element('td', {}, field.isSingle ? control(field, 'grid ') : button(`grid ${field.path}`, 'See below', open));
  };
  const lines = entries.flatMap((entry) => {
    const notes = [...entry.walk()].flatMap((field) => {
      const [problem, ...cautions] = messages(field);
      if (problem) problem.prepend(`${labelOf(field)}: `);
      return [problem, ...cautions].filter(Boolean);
    });
    const heading = element('th', { scope: 'row' }, entry.name, element('div', {}, renamer(entry), actions(entry)));
    return [
      element('tr', { 'data-path': entry.path }, heading, keys.map((key) => cell(entry.child(key.name)))),
      notes.length > 0 && element('tr', {}, element('td', { colspan: keys.length + 1 }, notes)),
    ];
  });
  const headings = keys.map((key) => element('th', { scope: 'col', title: key.key.meaning }, labelOf(key)));
  const cells = entries.flatMap((entry) => entry.children.filter((field) => field.given && field.isSingle));
  const sources = new Map(cells.flatMap(origins).filter((line) => !line.querySelector('button, select')).map((line) => [line.textContent.replace(/; it was .*/, ''), line]));
  sources.delete('Your value');
  return element(
    'div',
    {},
    element('div', { class: 'scroll' }, element('table', { class: 'grid' }, element('thead', {}, element('tr', {}, element('th', {}, 'Name'), headings)), element('tbody', {}, lines))),
    [...sources.values()],
  );
}

function itemAdder(list) {
  const { item } = list.shape;
  const add = () => list.write([...list.children.map((each) => each.value), item.kind === 'list' ? ['', ''] : blank(item)]);
  return element('div', { class: 'adder' }, button(`add ${list.path}`, 'Add a row', add));
}

/** Why an entry cannot have a name, if it cannot. */
function objection(map, name) {
  if (!name) return 'First fill in the box.';
  if (map.child(name)) return `${name} is there already.`;
  return RESERVED.includes(name) || /["=]/.test(name) ? 'Redd keeps that word or sign for itself. Choose another name.' : '';
}

/** For a beach, or the years of a schedule. Other entries act in their order, or are named elsewhere. */
function renamer(entry) {
  const map = entry.parent;
  if (!entry.key.isEntry || (map.name !== 'beaches' && map.shape.names?.kind !== 'years')) return null;
  async function rename() {
    const name = await askName(`Rename ${entry.name}`, entry.name, (typed) => objection(map, typed));
    if (!name) return;
    const { current } = map;
    current.form.focusNext = current.entry(name).path;
    current.write(Object.fromEntries(Object.entries(current.value).map(([old, value]) => [old === entry.name ? name : old, value])));
  }
  return button(`rename ${entry.path}`, 'Rename', rename, `Rename ${entry.name}`);
}

function entryAdder(map) {
  const { names, item } = map.shape;
  const problem = element('span', { class: 'error', role: 'alert' });
  const attributes = { name: `new ${map.path}`, 'aria-label': `New entry of ${labelOf(map)}` };
  const add = (name) => {
    problem.textContent = objection(map, name);
    if (problem.textContent) return;
    input.value = '';
    map.form.focusNext = map.entry(name).path;
    map.entry(name).write(blank(item));
  };
  const free = names.choices.filter((word) => !map.child(word));
  const input = names.kind === 'choice'
    ? select(attributes, [['', 'Add…'], ...free.map((word) => [word, inWords(word)])], '', add)
    : element('input', { ...attributes, 'data-committed': '', 'data-long': true, placeholder: NEW_NAME[names.kind], onkeydown: (event) => event.key === 'Enter' && add(input.value.trim()) });
  if (names.kind === 'choice') return free.length > 0 && element('div', { class: 'adder' }, input);
  return element('div', { class: 'adder' }, input, button(`add ${map.path}`, 'Add', () => add(input.value.trim()), `Add to ${labelOf(map)}`), problem);
}
