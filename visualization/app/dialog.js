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

/** Resolves to the name that is typed, or to ''. `objection(name)` says why one will not do, if it will not. */
export async function askName(title, suggested, objection) {
  const box = element('input', { name: 'name', value: suggested, 'aria-label': title, autocomplete: 'off' });
  const problem = element('span', { class: 'error', role: 'alert' });
  const answer = ask(title, element('span', { class: 'stack' }, box, problem), { ok: 'OK' });
  const ok = box.closest('dialog').querySelector('[name=ok]');
  const check = () => (ok.disabled = Boolean((problem.textContent = objection(box.value.trim()))));
  box.addEventListener('input', check);
  box.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter') return;
    // The key would otherwise go on to press the button that opened the dialog.
    event.preventDefault();
    if (!check()) ok.click();
  });
  ok.disabled = Boolean(objection(suggested));
  box.focus();
  box.select();
  return (await answer) && box.value.trim();
}
