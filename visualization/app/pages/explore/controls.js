// The side panel: the levers, how to run them, and any other changes.
import { element } from '../../dom.js';
import { runOptions } from '../../run-options.js';
import { setValue, state, update } from '../../store.js';
import { leverRow } from './lever.js';

const LEVERS_AT_FIRST = 6;

/** `own` is the Java record Controls. */
export function controlsPanel(own) {
  let touched;
  const levers = own.levers.map((lever) =>
    leverRow(lever, (text) => {
      touched = lever.name;
      setValue(lever.name, text);
    }),
  );
  const options = runOptions();
  options.rows.forEach((row) => row.field.addEventListener('change', () => (touched = row.name), { capture: true }));

  // A lever that has been changed stays in view, even once it is back at its default.
  const inView = new Set(levers.slice(0, LEVERS_AT_FIRST).map((row) => row.name));
  let all = false;
  const many = levers.length > LEVERS_AT_FIRST;
  const search = element('input', { type: 'search', placeholder: 'Find a lever', 'aria-label': 'Find a lever', hidden: !many, oninput: filter });
  const more = element('button', { id: 'more-levers', onclick: toggleAll });
  const none = element('p', { class: 'note' }, levers.length ? 'No lever has those words.' : 'This scenario has no levers. Its values can be changed on the Edit page.');
  const resetAll = element('button', { class: 'link', onclick: resetLevers }, 'Reset all');
  const others = element('div', { id: 'other-changes' });
  const node = element(
    'aside',
    { id: 'controls', class: 'card', 'aria-label': 'Levers' },
    options.node,
    element('div', { class: 'lever-head' }, element('h2', {}, 'Levers'), resetAll, search),
    levers.map((row) => row.node),
    none,
    more,
    others,
  );

  function toggleAll() {
    all = !all;
    filter();
  }

  function filter() {
    const words = search.value.trim().toLowerCase();
    for (const row of levers) row.node.hidden = words ? !row.words.includes(words) : !all && !inView.has(row.name);
    none.hidden = levers.some((row) => !row.node.hidden);
    more.hidden = !many || Boolean(words);
    more.textContent = all ? 'Show fewer' : `Show all ${levers.length} levers`;
  }

  function otherChanges() {
    return Object.entries(state.draft.set).filter(([name]) => !levers.some((row) => row.name === name));
  }

  function resetLevers() {
    update({ draft: { ...state.draft, set: Object.fromEntries(otherChanges()) } });
  }

  function show() {
    const set = new Map(Object.entries(state.draft.set));
    for (const row of levers) {
      row.show(set.get(row.name) ?? null);
      if (set.has(row.name)) inView.add(row.name);
    }
    options.show(own);
    resetAll.hidden = !levers.some((row) => set.has(row.name));
    const undo = (name) => element('button', { class: 'link', 'aria-label': `Undo ${name}`, onclick: () => setValue(name, null) }, 'Undo');
    const rows = otherChanges().map(([name]) => element('div', { class: 'lever-head' }, element('code', {}, name), undo(name)));
    others.replaceChildren(...(rows.length ? [element('h2', {}, 'Also edited'), ...rows] : []));
    filter();
  }

  /** Shows a refusal beside the control that it names, or else the last one used. None clears it. */
  function refuse(refusal) {
    const rows = [...levers, ...options.rows];
    const blamed = refusal?.fields && (refusal.fields.find((name) => rows.some((row) => row.name === name)) ?? touched);
    for (const { name, field, error } of rows) {
      error.textContent = name === blamed ? refusal.message : '';
      field.setAttribute('aria-invalid', String(name === blamed));
    }
  }

  show();
  return { node, show, refuse };
}
