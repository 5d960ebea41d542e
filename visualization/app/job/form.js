// The controls of the Analyse and Watch forms. Each keeps its text in an object, under its name.
import { element } from '../dom.js';
import { state, update } from '../store.js';

/** What was typed in a form, which a reload keeps and another stock does not inherit. */
export function formValues(key, defaults) {
  const { scenario } = state.draft;
  const values = { ...defaults, ...(state[key]?.scenario === scenario ? state[key].values : {}) };
  return new Proxy(values, {
    set(_, name, text) {
      values[name] = text;
      update({ [key]: { scenario, values } });
      return true;
    },
  });
}

export function field(label, control, hint) {
  return element('label', { class: 'job-field' }, element('span', {}, label), control, hint && element('small', {}, hint));
}

export function textBox(values, name, properties = {}) {
  const oninput = (event) => (values[name] = event.target.value.trim());
  return element('input', { name, value: values[name] ?? '', autocomplete: 'off', oninput, ...properties });
}

/** A list of [value, label] pairs. A kept value that is no longer offered gives way to the first. */
export function choice(values, name, options) {
  if (!options.some(([value]) => value === values[name])) values[name] = options[0][0];
  return element('select', { name, onchange: (event) => (values[name] = event.target.value) },
    options.map(([value, label]) => element('option', { value, selected: value === values[name] }, label)));
}
