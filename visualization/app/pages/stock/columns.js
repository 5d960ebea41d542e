// Shows a spreadsheet as Redd reads it, for the user to confirm or correct.
import { element } from '../../dom.js';
import { field } from '../../job/form.js';
import { call } from '../../server.js';
import { onChange, state, update } from '../../store.js';
import { pointTo, select, unitField } from './fields.js';
import { ROLES, change, choices, keepRows, keptIn, mark, questionIn, roleOf, spawnerShare } from './table.js';

const ENCODINGS = [
  ['', 'As the file shows'], ['UTF-8', 'Unicode'], ['windows-1252', 'Western'], ['windows-1250', 'Central European'],
  ['windows-1251', 'Cyrillic'], ['MacRoman', 'Old Macintosh'], ['Shift_JIS', 'Japanese'], ['GBK', 'Simplified Chinese'],
  ['Big5', 'Traditional Chinese'], ['EUC-KR', 'Korean'],
];

function settings({ sheets, found }, question) {
  const { table } = state;
  // These two can change the headings.
  const afresh = (key) => (value) => change({ [key]: value, marks: [], keep: [] });
  const blanks = table.blankAges || found.recruits.length > 1 || question?.fields.includes('blank-ages');
  return element('div', { class: 'stock-settings' },
    sheets.length > 1 && field('Sheet', select('sheet', [['', 'Choose…'], ...sheets.map((name) => [name, name])], table.sheet, afresh('sheet'))),
    unitField(),
    field('Code for a missing value', element('input', { name: 'missing', value: table.missing, placeholder: 'Blank or NA', onchange: (event) => change({ missing: event.target.value }) })),
    blanks && field('A blank age means', select('blank-ages', [['', 'Ask if there is one'], ['ZERO', 'No fish'], ['MISSING', 'Not counted']], table.blankAges, (blankAges) => change({ blankAges }))),
    field('Decimal mark', select('decimal', [['', 'As the file shows'], ['POINT', 'Point: 1.5'], ['COMMA', 'Comma: 1,5']], table.decimal, (decimal) => change({ decimal }))),
    sheets.length === 0 && field('Encoding', select('encoding', ENCODINGS, table.encoding, afresh('encoding'))));
}

function rowChooser({ heading, values }, role, at) {
  const kept = keptIn(heading);
  // A stock that is named only at the top of its rows leaves blanks.
  const offered = values.filter((value) => value || role === 'filter');
  if (role === 'stock' && offered.length < 2) return null;
  const options = [['-1', role === 'stock' ? 'Choose a stock…' : 'Keep rows with…'], ...offered.map((value, index) => [String(index), value || '(blank)'])];
  return select(`keep-${at}`, options, String(offered.indexOf(kept)), (index) => keepRows(heading, offered[index]), { 'aria-label': `Rows to keep, by ${heading}`, class: kept === undefined && 'unchosen' });
}

function grid(preview) {
  const { columns, rows } = preview;
  if (columns.length === 0) return null;
  const roles = columns.map((column) => roleOf(column, preview));
  const head = (column, at) => element('th', { class: roles[at], scope: 'col' },
    element('div', {}, column.heading || '(no heading)'),
    select(`role-${at}`, Object.entries(ROLES), roles[at], (role) => mark(column.heading, role, preview), { 'aria-label': `What ${column.heading} means` }),
    ['stock', 'filter'].includes(roles[at]) && rowChooser(column, roles[at], at));
  const shown = columns[0].cells.length;
  return element('div', {},
    element('div', { class: 'scroll stock-grid' }, element('table', {},
      element('thead', {}, element('tr', {}, columns.map(head))),
      element('tbody', {}, columns[0].cells.map((_, row) => element('tr', {}, columns.map(({ cells }, at) => element('td', { class: roles[at] }, cells[row]))))))),
    element('p', { class: 'note' }, `${shown < rows ? `The first ${shown} of` : 'All'} ${rows.toLocaleString('en-US')} rows${state.table.keep.length ? ' kept' : ''}. Several columns of recruits, such as one for each age, are summed.`));
}

function broodTable({ broods }) {
  const number = (value) => element('td', { class: 'number' }, value.toLocaleString('en-US', { maximumSignificantDigits: 8 }));
  const row = ({ year, spawners, recruits, leftOut }) => element('tr', {},
    element('td', {}, String(year)),
    leftOut ? element('td', { colspan: 2, class: 'note' }, `Left out: ${leftOut}`) : [number(spawners), number(recruits)]);
  return element('div', { class: 'scroll stock-broods', tabindex: 0, role: 'region', 'aria-label': 'The broods' }, element('table', {},
    element('thead', {}, element('tr', {}, element('th', {}, 'Brood year'), ['Spawners', 'Recruits'].map((text) => element('th', { class: 'number' }, text)))),
    element('tbody', {}, broods.map(row))));
}

async function startFit(preview) {
  const { id } = await call('table/fit', choices());
  update({ jobs: { ...state.jobs, fit: id } });
  const { name, recruitsByAge } = preview.stock;
  const { stock: before, facts } = state.table;
  const fileName = name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '').slice(0, 40);
  // What was said of another stock does not hold for this one.
  const kept = name === before ? facts : { name: fileName, fishPerUnit: facts.fishPerUnit };
  change({ step: 'fit', stock: name, recruitsByAge, facts: { ...kept, spawnerShare: spawnerShare(preview) } });
}

const isWarning = ({ message, fields }) => fields.length > 0 || /^(Warning|The last brood)/.test(message);

function modelField({ models }) {
  const options = models.map(({ word, title }, at) => [word, title[0].toUpperCase() + title.slice(1) + (at ? '' : ' (forecasts best)')]);
  return field('Curve', select('model', options, state.table.model, (model) => change({ model })));
}

function summary(preview, offered) {
  const { stock, notes } = preview;
  const used = stock.broods.filter(({ leftOut }) => !leftOut);
  const out = stock.broods.length - used.length;
  const fit = element('button', { class: 'primary', name: 'fit' }, 'Fit the curve');
  fit.addEventListener('click', () => {
    fit.disabled = true;
    startFit(preview).finally(() => (fit.disabled = false));
  });
  return element('section', { class: 'card stock-summary' },
    element('div', {},
      element('h2', {}, `${used.length} broods to fit, ${used[0].year} to ${used.at(-1).year}${out ? `, and ${out} left out` : ''}`),
      element('p', {}, 'Check that spawners stand beside their own offspring, and not beside the fish that came back that year.'),
      notes.filter(isWarning).map(({ message }) => element('p', { class: 'stock-warning' }, message)),
      element('div', { class: 'stock-settings' }, modelField(offered), fit),
      notes.filter((note) => !isWarning(note)).map(({ message }) => element('p', { class: 'note' }, message))),
    broodTable(stock));
}

export function showColumns(holder, signal, offered) {
  const body = element('div', { class: 'stack' });
  const asked = element('p', { class: 'stock-warning', id: 'question', role: 'status' });
  holder.append(asked, body);
  let sent;

  function draw(preview) {
    const question = questionIn(preview);
    const focused = body.contains(document.activeElement) && document.activeElement.name;
    const scrolled = body.querySelector('.stock-grid')?.scrollLeft ?? 0;
    asked.textContent = question?.message ?? '';
    body.replaceChildren(element('section', { class: 'card stack' }, settings(preview, question), grid(preview)));
    if (!question) body.append(summary(preview, offered));
    // A curve that needs more broods than the table has can be changed for another.
    else if (question.message.includes(' is not fitted: ')) body.querySelector('.stock-settings').append(modelField(offered));
    pointTo(question, body);
    body.querySelector('.stock-grid')?.scrollTo(scrolled, 0);
    if (focused) body.querySelector(`[name="${focused}"]`)?.focus({ preventScroll: true });
  }

  async function read() {
    const mine = JSON.stringify(choices()) + JSON.stringify(state.table.marks);
    if (mine === sent) return;
    sent = mine;
    body.setAttribute('aria-busy', true);
    body.querySelector('[name=fit]')?.setAttribute('disabled', '');
    const preview = await call('table/read', choices(), signal);
    if (mine !== sent) return;
    draw(preview);
    body.setAttribute('aria-busy', false);
  }

  onChange(read, signal);
  return read();
}
