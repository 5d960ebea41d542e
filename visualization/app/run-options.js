// The draft's resolution, trials and seed.
import { element } from './dom.js';
import { state, update } from './store.js';

export const RESOLUTIONS = {
  expected: 'Expected: only the years vary',
  cohort: 'Cohort: whole fish, counted',
  individual: 'Individual: each fish',
  agent: 'Agent: each adult, by day',
};

function row(name, label, field) {
  field.name = name;
  field.setAttribute('aria-describedby', `${name}-error`);
  return { name, node: element('label', {}, label, field), field, error: element('p', { id: `${name}-error`, class: 'error' }) };
}

/** `show` is given the scenario's own trials, seed and resolution, to which an empty field goes back. */
export function runOptions() {
  let own;
  function onchange({ target: { name, value } }) {
    const text = value.trim().replace(/,(?=\d{3}\b)/g, '');
    const isOwn = text === '' || (name !== 'resolution' && text === String(own[name]));
    update({ draft: { ...state.draft, [name]: isOwn ? null : text } });
  }
  const usual = element('option', { value: '' });
  const box = () => element('input', { type: 'text', inputmode: 'numeric', autocomplete: 'off', onchange });
  const list = element('select', { onchange }, usual, Object.entries(RESOLUTIONS).map(([value, label]) => element('option', { value }, label)));
  const rows = [row('resolution', 'Resolution', list), row('trials', 'Trials', box()), row('seed', 'Seed', box())];
  return {
    rows,
    node: element('div', { id: 'run-options' }, rows.map(({ node }) => node), rows.map(({ error }) => error)),
    show(scenarios) {
      own = scenarios;
      usual.textContent = `The scenario’s own (${own.resolution})`;
      for (const { name, field } of rows) {
        const text = String(state.draft[name] ?? (field === list ? '' : own[name]));
        // A late answer must not replace what is being typed.
        if (field !== document.activeElement || field.value === '' || field === list) field.value = text;
      }
    },
  };
}
