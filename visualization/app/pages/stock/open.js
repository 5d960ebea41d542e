// Makes a scenario the one being worked on.
import { element } from '../../dom.js';
import { call } from '../../server.js';
import { draftOf, state, update } from '../../store.js';

/** Asks in a dialog. Resolves to the key of the button pressed, or to '' for Cancel. */
export function ask(title, question, buttons) {
  const button = (label, key) => element('button', { name: key || 'cancel', autofocus: !key, onclick: () => dialog.close(key) }, label);
  const dialog = element(
    'dialog',
    { class: 'card stock-question', 'aria-label': title },
    element('h2', {}, title),
    element('p', {}, question),
    element('div', { class: 'row' }, Object.entries(buttons).map(([key, label]) => button(label, key)), button('Cancel', '')),
  );
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => {
      dialog.remove();
      resolve(dialog.returnValue);
    });
  });
}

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
