// The Save page: what has been changed, and the ways of keeping it.
import { element } from '../dom.js';
import { jobPanel, isUnderWay } from '../job.js';
import { commandBox } from '../job/command.js';
import { runOptions } from '../run-options.js';
import { call } from '../server.js';
import { onChange, state } from '../store.js';
import { changeList } from './save/changes.js';
import { fileForm } from './save/file.js';

export async function show(page, signal) {
  const changes = element('div', { id: 'changes' });
  const problem = element('p', { class: 'error', id: 'draft-problem', role: 'alert' });
  const refusal = element('p', { class: 'error', role: 'alert' });
  const command = element('div', { id: 'draft-command' });
  const options = runOptions();
  const file = fileForm();
  const run = element('button', { name: 'run', class: 'primary', onclick: start }, 'Run in full');
  const job = jobPanel('save', signal, (status) => run.setAttribute('aria-disabled', isUnderWay(status)));
  let turn = 0;

  async function start() {
    if (run.getAttribute('aria-disabled') === 'true') return;
    refusal.textContent = '';
    try {
      await job.start('save/run', state.draft);
      job.element.scrollIntoView({ block: 'start' });
    } catch (error) {
      refusal.textContent = error.message;
    }
  }

  async function refresh() {
    const mine = ++turn;
    const overview = await call('save/overview', state.draft, signal);
    if (mine !== turn) return;
    const hadFocus = changes.contains(document.activeElement);
    changes.replaceChildren(changeList(overview.changes));
    if (hadFocus) (changes.querySelector('button') ?? page.querySelector('input')).focus();
    problem.textContent = overview.problem ?? '';
    command.replaceChildren(commandBox(overview.command));
    options.show(overview);
    file.show(overview);
  }

  await refresh();
  onChange((changed) => changed.draft && refresh(), signal);
  page.classList.add('stack');
  page.append(
    element('div', { class: 'save-columns' },
      element('section', { class: 'card stack' }, element('h2', {}, 'Your changes'), changes, options.node, problem),
      element('div', { class: 'stack' },
        element('section', { class: 'card stack' }, element('h2', {}, 'Save the scenario'), file.element),
        element('section', { class: 'card stack' },
          element('h2', {}, 'Get the tables and the report'),
          element('div', { class: 'row' }, run, element('span', { class: 'note' }, 'Runs every trial, and keeps the result in the folder.')),
          refusal,
          command))),
    job.element,
  );
}
