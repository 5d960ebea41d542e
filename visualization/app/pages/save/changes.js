// The draft's changes, each of which can be taken back.
import { element } from '../../dom.js';
import { setValue, state } from '../../store.js';

function row({ target, meaning, before, after }) {
  const name = target.replace(/^stocks\./, '').replace(/\.(?! )/g, ' › ');
  return element('tr', {},
    element('th', { scope: 'row' }, name, element('small', {}, meaning)),
    element('td', {}, element('div', {}, before)),
    element('td', {}, element('div', {}, after)),
    element('td', {}, element('button', { name: 'undo', 'aria-label': `Undo the change to ${name}`, onclick: () => setValue(target, null) }, 'Undo')));
}

/** Shows a list of the Java record ChangeInWords. */
export function changeList(changes) {
  if (changes.length === 0) {
    return element('p', { class: 'description' }, `No value differs from ${state.draft.scenario}. Change one on the Explore or Edit page.`);
  }
  return element('table', {},
    element('thead', {}, element('tr', {}, ['Value', 'Was', 'Now'].map((name) => element('th', { scope: 'col' }, name)), element('td'))),
    element('tbody', {}, changes.map(row)));
}
