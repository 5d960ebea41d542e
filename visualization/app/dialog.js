// Questions that must be answered before the page goes on.
import { element } from './dom.js';

/** Asks in a dialog. Resolves to the key of the button pressed, or to '' for Cancel. */
export function ask(title, question, buttons) {
  const button = (label, key) => element('button', { name: key || 'cancel', autofocus: !key, onclick: () => dialog.close(key) }, label);
  const dialog = element(
    'dialog',
    { class: 'card', 'aria-label': title },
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
