// The form of the habitat search.
import { element } from '../../dom.js';
import { field, textBox } from '../../job/form.js';
import { leverChoice } from './form.js';

const TARGETS = [
  ['threshold', 'Threshold', 'fish to stay above'],
  ['risk', 'Acceptable risk', 'such as 0.1'],
  ['goal', 'Goal', 'fish to reach'],
  ['goalYear', 'Goal year', 'the last year run'],
  ['probability', 'Chance of goal', 'such as 0.95'],
];

export const habitat = {
  label: 'Habitat search',
  answers: 'What is the least habitat, or the smallest population, that meets every target?',
  action: 'Search',

  fields(values, { levers, searched }) {
    const numeric = levers.filter((lever) => lever.name === searched || Number.isFinite(Number(lever.value)));
    const hasUsual = numeric.some((lever) => lever.name === searched);
    values.lever ??= hasUsual ? searched : '';
    const { list, about } = leverChoice(values, 'lever', numeric, !hasUsual && 'Choose a lever');
    return [
      element('div', {}, element('div', { class: 'job-fields' }, field('Find the least value of', list)), about),
      element('fieldset', { class: 'job-fields' },
        element('legend', {}, 'Targets. A blank keeps the scenario’s own.'),
        TARGETS.map(([name, label, hint]) => field(label, textBox(values, name, { inputmode: 'decimal' }), hint))),
    ];
  },

  ask(values, { searched }) {
    const typed = (name) => values[name] || null;
    const question = {
      lever: values.lever === searched ? null : typed('lever'),
      threshold: typed('threshold'),
      risk: typed('risk'),
      goals: values.goal ? [values.goal] : [],
      goalYear: typed('goalYear'),
      probability: typed('probability'),
      generation: null,
    };
    return { kind: 'HABITAT', question };
  },

  outline({ targets }) {
    if (targets.length === 0) return ['This scenario has no target. Give a threshold or a goal.'];
    return [element('b', {}, 'It is enough when'), element('ul', {}, targets.map((target) => element('li', {}, target)))];
  },
};
