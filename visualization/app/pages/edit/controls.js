// The boxes, lists and buttons of one field. Each has a name that outlasts a redraw.
import { askName } from '../../dialog.js';
import { element } from '../../dom.js';
import { state } from '../../store.js';
import { inWords } from '../../words.js';
import { changeForm, formsOf } from './forms.js';
import { parsed, setTarget } from './settings.js';
import { labelOf, sourceInWords, trailOf } from './words.js';

export function button(name, text, onclick, label) {
  return element('button', { type: 'button', class: 'quiet', name, onclick, 'aria-label': label }, text);
}

export function select(attributes, options, chosen, choose) {
  const all = options.some(([value]) => value === chosen) ? options : [[chosen, chosen || 'Choose…'], ...options];
  return element(
    'select',
    { ...attributes, onchange: (event) => choose(event.target.value), onkeydown: openOnArrow },
    all.map(([value, label]) => element('option', { value, selected: value === chosen }, label)),
  );
}

/** An arrow key would otherwise choose each option on its way, and so lose a schedule's rows. */
function openOnArrow(event) {
  if (!event.key.startsWith('Arrow') || !event.target.showPicker) return;
  event.preventDefault();
  event.target.showPicker();
}

/** A box whose text counts once it is left, or Enter is pressed. */
export function box(attributes, text, commit, tag = 'input') {
  const finish = ({ target }) => {
    if (target.value === target.dataset.committed) return;
    target.dataset.committed = target.value;
    commit(target.value.trim());
  };
  const onkeydown = (event) => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    finish(event);
  };
  const input = element(tag, { autocomplete: 'off', ...attributes, 'data-committed': text, onblur: finish, onkeydown });
  input.value = text;
  return input;
}

/** The box or list for a single value. If a lever gives the value, it moves the lever. */
export function control(field, prefix = '') {
  const held = field.lever?.isSingle ? field.lever : field;
  const { kind, choices } = held.shape;
  // A setting that could not be put in at all is not among the values.
  const refused = field.form.problems.some(({ target, path }) => target === held.target && !path) && state.draft.set[held.target];
  const text = refused && !refused.startsWith('{') ? refused : String(held.node?.value ?? '');
  const attributes = {
    name: prefix + field.path,
    'aria-label': trailOf(field).join(', '),
    'aria-invalid': String(problemsOf(field).length > 0),
    'aria-describedby': `problem ${field.path}`.replace(/\s/g, '_'),
    placeholder: !held.node && 'not given',
    class: isSet(held) ? 'changed' : !held.given && 'default',
  };
  const write = (typed) => {
    if (typed === '' && !held.key.isEntry && !held.key.required) held.write(undefined);
    else held.write(kind === 'text' ? typed : parsed(typed));
  };
  if (kind === 'choice') return select(attributes, choices.map((word) => [word, inWords(word)]), text, write);
  if (kind === 'table') {
    const tables = new Set([...field.form.files, ...Object.keys(field.form.columns)]);
    return select(attributes, [...tables].map((name) => [name, name]), text, write);
  }
  const columns = field.name === 'column' && field.form.columns[field.parent.child('table')?.node?.value];
  if (columns?.map && held === field) return select(attributes, columns.map((name) => [name, name]), text, write);
  if (text.length > 28) return box({ ...attributes, rows: Math.ceil(text.length / 55) }, text, write, 'textarea');
  return box({ ...attributes, 'data-long': text.length > 12 || kind === 'text', spellcheck: 'false' }, text, write);
}

/** The list of the forms that a rate or a rule can take. */
export function formChooser(field) {
  const attributes = { name: `form ${field.path}`, class: 'form', 'aria-label': `Form of ${trailOf(field).join(', ')}` };
  return select(attributes, formsOf(field), field.formName ?? '', (word) => changeForm(field, word));
}

export function isSet(field) {
  return Object.hasOwn(state.draft.set, field.target) || Object.hasOwn(state.draft.set, field.wholeTarget);
}

/** The buttons that undo a change, and that remove a value. */
export function actions(field) {
  const changed = [field, field.lever].find((each) => each && isSet(each));
  const target = changed && (Object.hasOwn(state.draft.set, changed.target) ? changed.target : changed.wholeTarget);
  const label = labelOf(field);
  const removable = (field.given || field.switches.length > 0) && !field.key.required && field.node?.source?.kind !== 'DEFAULT';
  return [
    changed && button(`undo ${field.path}`, 'Undo', () => setTarget(target, undefined), `Undo the change to ${label}`),
    removable && button(`remove ${field.path}`, 'Remove', () => field.write(undefined), `Remove ${label}`),
  ];
}

/** Gives a number a slider on the Explore page, and lets an analysis vary it. */
export function leverMaker(field) {
  if (typeof field.node?.value !== 'number' || !field.given || !field.path.includes('.') || field.isInLever) return null;
  function objection(name) {
    if (!/^[A-Za-z]\w*$/.test(name)) return 'Use only letters and digits, and begin with a letter.';
    return field.form.levers.has(name) ? `There is already a lever ${name}.` : '';
  }
  async function make() {
    const name = await askName('Name the lever', field.key.isEntry ? '' : field.name, objection);
    if (!name) return;
    const range = field.range.startsWith('A proportion') ? [0, 1] : undefined;
    setTarget(`levers.${name}`, { default: field.value, meaning: trailOf(field).join(', '), range });
    field.write(`$${name}`);
  }
  return button(`lever ${field.path}`, 'Make a lever', make, `Make a lever of ${labelOf(field)}`);
}

/** Where a value comes from: its source, its levers, and the case of each switch. */
export function origins(field) {
  const { lever } = field;
  const held = lever ?? field;
  const source = held.node?.source;
  const was = isSet(held) && field.form.replaced[held.target];
  const lines = field.switches.map((each) =>
    element('label', {}, `The case in force, by the lever ${labelOf(each)}: `, control(each, `${field.path} `)),
  );
  if (lever) {
    const detach = button(`detach ${field.path}`, 'Detach', () => field.write(lever.value), `Detach ${labelOf(field)} from its lever`);
    lines.push([element('span', { class: 'lever' }, `From the lever ${labelOf(lever)}, which moves with it`), detach]);
  } else if (field.levers.length) {
    const values = field.levers.map((each) => `$${each.name} is ${each.node?.value ?? 'a rate'}`);
    lines.push(element('span', { class: 'lever' }, `The lever ${values.join(', and ')}`));
  }
  const needsNone = source?.kind === 'UNSTATED' && held.shape.kind === 'text';
  if (source && held.node.value !== '' && !needsNone) {
    const text = sourceInWords(source) + (was && !/^[[{]/.test(was) ? `; it was ${was}` : '');
    lines.push(element('span', { class: source.kind === 'ASSUMED' && 'assumed' }, text));
  }
  return lines.map((line) => element('small', {}, line));
}

function problemsOf(field) {
  return field.form.problems.filter((problem) => problem.fields.includes(field) || problem.fields.includes(field.lever));
}

/** Redd's refusals of a field, and its cautions. */
export function messages(field) {
  const problems = problemsOf(field).map((problem) => problem.text);
  const subjects = [field.path, field.target, field.lever?.target].filter(Boolean);
  const cautions = field.form.cautions.flatMap((caution) => {
    const subject = subjects.find((name) => caution.toLowerCase().startsWith(`${name.toLowerCase()} `));
    return subject ? [labelOf(field) + caution.slice(subject.length)] : [];
  });
  return [
    problems.length > 0 && element('p', { class: 'error', id: `problem ${field.path}`.replace(/\s/g, '_') }, problems.join(' ')),
    ...cautions.map((caution) => element('p', { class: 'caution' }, caution)),
  ];
}
