// Makes a scenario the one being worked on.
import { ask } from '../../dialog.js';
import { call } from '../../server.js';
import { draftOf, state, update } from '../../store.js';

/** Goes on to Explore with a scenario, once it has been read and the user has given up any changes. */
export async function openScenario(scenario) {
  const draft = draftOf(scenario);
  await call('stocks/open', draft);
  const changes = Object.keys(state.draft.set).length;
  if (changes) {
    const answer = await ask(
      'Keep your changes?',
      `You have ${changes} unsaved change${changes === 1 ? '' : 's'} to ${state.draft.scenario}.`,
      scenario === state.draft.scenario
        ? { explore: 'Carry on with them', drop: 'Start afresh' }
        : { save: 'Go to Save', drop: 'Discard and open' },
    );
    if (answer !== 'drop') {
      if (answer) update({ page: answer });
      return;
    }
  }
  update({ draft, page: 'explore' });
}
