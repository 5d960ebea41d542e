// The side panel: the levers, how to run them, and any other changes.
import { element } from '../../dom.js';
import { setValue, state, update } from '../../store.js';
import { leverRow } from './lever.js';

const LEVERS_AT_FIRST = 6;
const RESOLUTIONS = {
  expected: 'Expected: only the years vary',
  cohort: 'Cohort: whole fish, counted',
  individual: 'Individual: each fish',
  agent: 'Agent: each adult, by day',
};

const setOption = (changes) => update({ draft: { ...state.draft, ...changes } });

/** `own` is the Java record Controls. */
export function controlsPanel(own) {
  let touched;
  const levers = own.levers.map((lever) =>
    leverRow(lever, (text) => {
      touched = lever.name;
      setValue(lever.name, text);
    }),
  );
  const options = [resolutionRow(own), wholeRow('trials', 'Trials', own.trials), wholeRow('seed', 'Seed', own.seed)];
  options.forEach((row) => row.field.addEventListener('change', () => (touched = row.name), { capture: true }));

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
    element('div', { id: 'run-options' }, options.map((row) => row.node), options.map((row) => row.error)),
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
    setOption({ set: Object.fromEntries(otherChanges()) });
  }

  function show() {
    const set = new Map(Object.entries(state.draft.set));
    for (const row of levers) {
      row.show(set.get(row.name) ?? null);
      if (set.has(row.name)) inView.add(row.name);
    }
    options.forEach((row) => row.show());
    resetAll.hidden = !levers.some((row) => set.has(row.name));
    const undo = (name) => element('button', { class: 'link', 'aria-label': `Undo ${name}`, onclick: () => setValue(name, null) }, 'Undo');
    const rows = otherChanges().map(([name]) => element('div', { class: 'lever-head' }, element('code', {}, name), undo(name)));
    others.replaceChildren(...(rows.length ? [element('h2', {}, 'Also edited'), ...rows] : []));
    filter();
  }

  /** Shows a refusal beside the control that it names, or else the last one used. None clears it. */
  function refuse(refusal) {
    for (const row of [...levers, ...options]) {
      showError(row, refusal?.ofSettings && row.name === (refusal.name ?? touched) ? refusal.text : '');
    }
  }

  show();
  return { node, show, refuse };
}

function showError({ field, error }, text) {
  error.textContent = text;
  field.setAttribute('aria-invalid', String(Boolean(text)));
}

function optionRow(name, label, field, show) {
  field.name = name;
  field.setAttribute('aria-describedby', `${name}-error`);
  const error = element('p', { id: `${name}-error`, class: 'error' });
  return { name, node: element('label', {}, label, field), field, error, show };
}

function resolutionRow(own) {
  const field = element(
    'select',
    { onchange: () => setOption({ resolution: field.value || null }) },
    element('option', { value: '' }, `The scenario's own (${own.resolution})`),
    own.resolutions.map((name) => element('option', { value: name }, RESOLUTIONS[name] ?? name)),
  );
  return optionRow('resolution', 'Resolution', field, () => (field.value = state.draft.resolution ?? ''));
}

/** An empty field goes back to the scenario's own value. */
function wholeRow(name, label, own) {
  const onchange = () => {
    const text = field.value.trim().replace(/,(?=\d{3}\b)/g, '');
    setOption({ [name]: text === '' || text === String(own) ? null : text });
  };
  const field = element('input', { type: 'text', inputmode: 'numeric', autocomplete: 'off', onchange });
  return optionRow(name, label, field, () => (field.value = state.draft[name] ?? own));
}
