// The draft's trials, seed and resolution. A blank leaves one to the scenario.
import { element } from '../../dom.js';
import { state, update } from '../../store.js';

const RESOLUTIONS = ['expected', 'cohort', 'individual', 'agent'];

function change({ target: { name, value } }) {
  update({ draft: { ...state.draft, [name]: value.trim() || null } });
}

export function runOptions() {
  const own = element('option', { value: '' });
  const trials = element('input', { name: 'trials', inputmode: 'numeric', autocomplete: 'off', onchange: change });
  const seed = element('input', { name: 'seed', inputmode: 'numeric', autocomplete: 'off', onchange: change });
  const resolution = element('select', { name: 'resolution', onchange: change }, own, RESOLUTIONS.map((name) => element('option', {}, name)));
  return {
    element: element('div', { class: 'save-options' },
      element('label', {}, 'Trials', trials),
      element('label', {}, 'Seed', seed),
      element('label', {}, 'Resolution', resolution)),
    show(overview) {
      trials.placeholder = overview.trials;
      seed.placeholder = overview.seed;
      own.textContent = `The scenario’s: ${overview.resolution}`;
      for (const field of [trials, seed, resolution]) {
        if (field !== document.activeElement) field.value = state.draft[field.name] ?? '';
      }
    },
  };
}
