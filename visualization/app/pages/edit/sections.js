// The outline of a scenario, and the form for each of its sections.
import { element } from '../../dom.js';
import { state } from '../../store.js';
import { inWords } from '../../words.js';
import { actions, button, select } from './controls.js';
import { entryTools, keyRows, row } from './rows.js';
import { isChanged, isWithin, keepOnly, setTarget } from './settings.js';
import { labelOf, trailOf } from './words.js';

const MOST_FOUND = 40;

/** Single values and lists go together under General, and each other key is a section. */
const isSection = (field) => !field.isSingle && field.shape.kind !== 'list';

function sectionsOf(owner, general) {
  const loose = owner.children.filter((field) => !isSection(field));
  const own = (field) => ({ id: field.path, label: labelOf(field), fields: [field], isUsed: field.isUsed, rows: () => [row(field)] });
  return [
    { id: `${owner.path}.`, label: general, fields: loose, isUsed: true, rows: () => [heading(general), ...keyRows(owner.path, loose)] },
    ...owner.children.filter((field) => isSection(field) && field.path !== 'stocks').map(own),
  ];
}

function heading(text) {
  return element('h2', {}, text);
}

/** The sections of the whole scenario, and those of each stock. */
export function outlineOf(root) {
  const levers = [...root.form.levers.values()];
  const stocks = root.child('stocks');
  const stockRow = (stock) => element('div', { class: 'inputs' }, element('b', {}, stock.name), actions(stock));
  const whole = [
    ...sectionsOf(root, 'General'),
    { id: 'stocks', label: 'Stocks', fields: [], isUsed: true, rows: () => [heading('Stocks'), ...stocks.children.map(stockRow), ...entryTools(stocks)] },
    { id: 'levers', label: 'Levers', fields: levers, isUsed: levers.length > 0, rows: () => [heading('Levers'), ...levers.map((lever) => row(lever))] },
  ];
  const ofStocks = stocks.children.flatMap((stock) => sectionsOf(stock, 'General').map((section) => ({ ...section, stock })));
  return [...ofStocks, ...whole];
}

export function sectionOf(outline, field) {
  return field && (outline.find((section) => section.fields.includes(field)) ?? outline.find((section) => section.id === `${field.path}.`) ?? sectionOf(outline, field.parent));
}

/** The list of sections, with those of one stock. */
export function navigation(outline, current, stock, go) {
  const link = (section) => {
    const isEdited = section.fields.some((field) => isChanged(field.wholeTarget));
    const attributes = { name: `go ${section.id}`, class: isEdited && 'edited', 'aria-current': String(section === current), onclick: () => go(section) };
    return element('button', attributes, section.label);
  };
  const links = (owner) => {
    const own = outline.filter((section) => section.stock === owner);
    const unused = own.filter((section) => !section.isUsed && section !== current);
    const options = [['', 'Add a section…'], ...unused.map((section) => [section.id, section.label])];
    const add = (id) => go(outline.find((section) => section.id === id));
    return [
      ...own.filter((section) => !unused.includes(section)).map(link),
      unused.length > 0 && select({ name: `sections ${owner ? 'stock' : 'scenario'}`, 'aria-label': 'Add a section' }, options, '', add),
    ];
  };
  const stocks = stock?.parent.children ?? [];
  const sameOf = (name) => {
    const own = outline.filter((section) => section.stock?.name === name);
    return own.find((section) => section.label === current?.label) ?? own[0];
  };
  const chooser = stocks.length > 1 && select({ name: 'stock', 'aria-label': 'Stock' }, stocks.map(({ name }) => [name, name]), stock.name, (name) => go(sameOf(name)));
  return [
    stock && element('div', {}, element('h3', {}, chooser || stock.name), links(stock)),
    element('div', {}, element('h3', {}, 'Whole scenario'), links(undefined)),
  ];
}

/** The keys, given or not, whose name or meaning has every word. */
export function found(fields, query) {
  const words = query.toLowerCase().split(/[\s-]+/);
  const has = (field) => {
    const own = `${labelOf(field)} ${field.name} ${field.key.meaning ?? ''}`.toLowerCase();
    const all = `${own} ${trailOf(field).join(' ').toLowerCase()}`;
    return words.every((word) => all.includes(word)) && words.some((word) => own.includes(word));
  };
  const isInside = (field, outer) => field.parent && (outer.has(field.parent) || isInside(field.parent, outer));
  const matches = new Set(fields.filter((field) => trailOf(field).length && !(field.parent?.path === 'stocks') && has(field)));
  const outermost = [...matches].filter((field) => !isInside(field, matches)).sort((a, b) => b.given - a.given);
  return [
    heading(`${outermost.length || 'Nothing'} found`),
    ...outermost.slice(0, MOST_FOUND).map((field) => row(field, trailOf(field).join(' › '))),
    outermost.length > MOST_FOUND && element('p', { class: 'note' }, `These are the first ${MOST_FOUND}. Add a word, such as a stock's name.`),
  ];
}

/** Every setting of the draft, each of which can be undone. */
export function changes(fields, replaced, reveal) {
  const brief = (text) => (/^[[{]/.test(text) ? 'several values' : text);
  const line = ([target, text]) => {
    const field = fields.find((each) => each.target === target || each.wholeTarget === target);
    const label = (field ? trailOf(field) : target.replace(/^stocks\./, '').match(/(?<=")[^".][^"]*(?=")|[^".]+/g).map(inWords)).join(' › ');
    const now = text === 'null' ? 'removed' : String(field?.node?.value ?? (replaced[target] ? brief(text) : 'added'));
    return element(
      'tr',
      {},
      element('td', {}, field ? button(`show ${target}`, label, () => reveal(field)) : label),
      element('td', {}, brief(replaced[target] || 'not given')),
      element('td', {}, now),
      element('td', {}, button(`undo ${target}`, 'Undo', () => setTarget(target, undefined), `Undo the change to ${label}`)),
    );
  };
  const settings = Object.entries(state.draft.set);
  if (!settings.length) return [heading('Your changes'), element('p', { class: 'note' }, 'Nothing has been changed.')];
  const headings = element('tr', {}, ['Value', 'Was', 'Now', ''].map((text) => element('th', {}, text)));
  return [
    heading('Your changes'),
    element('table', {}, element('thead', {}, headings), element('tbody', {}, settings.map(line))),
    element('div', { class: 'adder' }, button('undo all', 'Undo all of them', () => keepOnly([]))),
  ];
}

/** Gives each of Redd's refusals the fields that show it, and its words there. */
export function placeProblems(fields, problems) {
  for (const problem of problems) {
    const { path, target, message } = problem;
    const missing = message.match(/^"(\w+)" is missing\./)?.[1];
    const nearest = fields.filter((field) => field.path && isWithin(path, field.path)).at(-1);
    const blamed = fields.findLast((field) => field.target === target);
    const field = (missing && nearest?.child(missing)) || nearest || (blamed?.child('table') ?? blamed);
    const isBlank = field?.isSingle && (field.node?.value ?? '') === '' && (missing || field.given);
    problem.fields = [field, field?.lever].filter(Boolean);
    problem.text = isBlank ? 'This needs a value.' : message;
  }
}
