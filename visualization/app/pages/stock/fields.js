// Form fields. Each is named as the flag that it stands for, so that a question can point to it.
import { element } from '../../dom.js';
import { field } from '../../job/form.js';
import { state } from '../../store.js';
import { changeFacts } from './table.js';

/** A list of [value, label]. */
export function select(name, options, chosen, onChange, properties = {}) {
  return element('select', { name, onchange: (event) => onChange(event.target.value), ...properties },
    options.map(([value, label]) => element('option', { value, selected: value === chosen }, label)));
}

export function unitField() {
  const units = [['', 'Fish, or ask me'], ['1', 'Fish'], ['1000', 'Thousands'], ['1000000', 'Millions']];
  return field('The counts are in', select('fish-per-unit', units, state.table.facts.fishPerUnit, (fishPerUnit) => changeFacts({ fishPerUnit })));
}

/** Marks the fields that a question is about, and gives the first. */
export function pointTo(question, form) {
  const controls = [...form.querySelectorAll('input, select')];
  controls.forEach((control) => control.setAttribute('aria-invalid', Boolean(question?.fields.includes(control.name))));
  return form.querySelector('[aria-invalid="true"]');
}
