// The form that compares the resolutions.
import { element } from '../../dom.js';
import { RESOLUTIONS } from '../../run-options.js';
import { state } from '../../store.js';
import { count } from '../../words.js';

export const compare = {
  label: 'Compare resolutions',
  answers: 'How much of the risk comes from bad years, and how much from the luck of few fish?',
  action: 'Compare',
  resolutions: [['', 'All that it has'], ['individual', RESOLUTIONS.individual], ['cohort', RESOLUTIONS.cohort]],

  fields: () => element('p', {},
    'Runs the same years of good and bad survival with expected values, with cohorts and fish by fish, '
    + 'and with agents if the scenario has them. The differences show what each kind of chance adds to the risk.'),

  // Here a resolution is the finest to run, so the draft's would quietly leave some out.
  ask: () => ({ kind: 'COMPARE', draft: { ...state.draft, resolution: null } }),
  outline: ({ trials }) => [element('b', {}, `${count(trials, 'trial')} at each resolution`)],
};
