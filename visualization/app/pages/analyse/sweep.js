// The form of a sweep of one or two levers.
import { element } from '../../dom.js';
import { choice, field, textBox } from '../../job/form.js';
import { cellsOutline, leverChoice } from './form.js';

const AXES = [1, 2];
const PARTS = ['from', 'to', 'step'];

function axisFields(values, levers, n) {
  const { list, about } = leverChoice(values, `lever${n}`, levers, n === 1 ? 'Choose a lever' : 'None');
  const form = choice(values, `form${n}`, [['range', 'A range'], ['list', 'A list']]);
  const formField = field('Values', form);
  const range = ['From', 'To', 'In steps of'].map((label, i) => field(label, textBox(values, PARTS[i] + n, { class: 'short' })));
  const listBox = textBox(values, `list${n}`, { class: 'wide' });
  const listed = field('Separated by commas', listBox);
  function arrange() {
    formField.hidden = !list.value;
    listed.hidden = !list.value || form.value !== 'list';
    range.forEach((part) => (part.hidden = !list.value || form.value !== 'range'));
  }
  list.addEventListener('change', () => {
    // A lever of choices has no range, and all of them are the likely wish.
    const allowed = levers.find((lever) => lever.name === list.value)?.range ?? '';
    const choices = allowed.includes(', ') ? allowed : '';
    values[`list${n}`] = listBox.value = choices;
    if (choices) values[`form${n}`] = form.value = 'list';
    arrange();
  });
  form.addEventListener('change', arrange);
  arrange();
  return element('div', { role: 'group', 'aria-label': `Lever ${n}` },
    element('div', { class: 'job-fields' }, field(n === 1 ? 'Vary' : 'And also', list), formField, range, listed), about);
}

/** As --vary takes them, or nothing until they are all typed. */
function typedValues(values, n) {
  if (values[`form${n}`] === 'list') return values[`list${n}`];
  const parts = PARTS.map((part) => values[part + n]);
  return parts.every(Boolean) ? parts.join(':') : '';
}

export const sweep = {
  label: 'Sweep',
  answers: 'How does the answer change across the values of one or two levers?',
  action: 'Run the sweep',
  missing: 'Choose a lever and give its values. Each combination of values is a cell.',
  fields: (values, { levers }) => AXES.map((n) => axisFields(values, levers, n)),
  outline: cellsOutline,

  /** A study needs no lever, as it varies its own. */
  ask(values, { study }) {
    const used = AXES.filter((n) => values[`lever${n}`]);
    if ((used.length === 0 && !study) || !used.every((n) => typedValues(values, n))) return null;
    return { kind: 'SWEEP', vary: used.map((n) => `${values[`lever${n}`]}=${typedValues(values, n)}`) };
  },
};
