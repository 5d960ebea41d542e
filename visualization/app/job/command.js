// The command that repeats a result.
import { element } from '../dom.js';

/** Shows the text of a Java RepeatCommand, with a button that copies it. */
export function commandBox(command, heading = 'The command that repeats it, from the workbench’s folder') {
  const code = element('code', {}, command);
  const said = element('span', { class: 'note', role: 'status' });
  async function copy() {
    try {
      await navigator.clipboard.writeText(command);
      said.textContent = 'Copied';
    } catch {
      getSelection().selectAllChildren(code);
      said.textContent = 'Selected: copy it with the keyboard';
    }
  }
  return element('div', { class: 'job-command' },
    element('h3', {}, heading),
    element('div', {}, code, element('button', { name: 'copy', type: 'button', onclick: copy }, 'Copy'), said));
}
