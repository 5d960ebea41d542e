// Puts another draft in place of the one being worked on.
import { ask } from './dialog.js';
import { call } from './server.js';
import { draftOf, state, update } from './store.js';
import { count } from './words.js';

/** Goes on to Explore with a draft, once the user has given up any changes. */
export async function openDraft(draft, buttons = { save: 'Go to Save', drop: 'Discard and open' }) {
  const changes = Object.keys(state.draft.set).length;
  const answer = changes ? await ask('Keep your changes?', `You have ${count(changes, 'unsaved change')} to ${state.draft.scenario}.`, buttons) : 'drop';
  if (answer === 'drop') update({ draft, page: 'explore' });
  else if (answer) update({ page: answer });
}

export async function openScenario(scenario) {
  const draft = draftOf(scenario);
  // One that cannot be read is refused before any change is given up.
  await call('explore/controls', draft);
  await openDraft(draft, scenario === state.draft.scenario ? { explore: 'Carry on with them', drop: 'Start afresh' } : undefined);
}
