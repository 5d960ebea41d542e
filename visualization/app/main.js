// The frame: which page is shown, and what is being worked on.
import { alertUser, element } from './dom.js';
import { onChange, state, update } from './store.js';

// Each is a module in pages/ that exports show(element, signal). The signal aborts when it is left.
const PAGES = { stock: 'Stock', explore: 'Explore', edit: 'Edit', analyse: 'Analyse', watch: 'Watch', save: 'Save' };

let leave = new AbortController();

async function show(name) {
  leave.abort();
  leave = new AbortController();
  const { signal } = leave;
  alertUser();
  for (const button of document.querySelectorAll('#pages button')) {
    button.setAttribute('aria-current', button.name === name ? 'page' : 'false');
  }
  const page = element('div', { id: `${name}-page` });
  document.getElementById('page').replaceChildren(page);
  const module = await import(`./pages/${name}.js`);
  if (!signal.aborted) await module.show(page, signal);
}

function showDraft() {
  const changes = Object.keys(state.draft.set).length;
  document.getElementById('current').textContent =
    state.draft.scenario + (changes ? `, ${changes} change${changes === 1 ? '' : 's'}` : '');
}

window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  if (event.reason?.name !== 'AbortError') alertUser(event.reason?.message ?? String(event.reason));
});
document.getElementById('pages').append(
  ...Object.entries(PAGES).map(([name, label]) => element('button', { name, onclick: () => update({ page: name }) }, label)),
);
onChange((changes) => {
  if (changes.page) show(changes.page);
  if (changes.draft) showDraft();
});
showDraft();
show(state.page ?? 'stock');
