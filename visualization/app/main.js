// The frame: which page is shown, and what is being worked on.
import { ask } from './dialog.js';
import { alertUser, element } from './dom.js';
import { onChange, startAgain, state, update } from './store.js';
import { count } from './words.js';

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
  const main = document.getElementById('page');
  // The keyboard would otherwise lose its place with the button that led here.
  if (main.contains(document.activeElement)) main.focus({ preventScroll: true });
  main.replaceChildren(page);
  try {
    const module = await import(`./pages/${name}.js`);
    if (!signal.aborted) await module.show(page, signal);
  } catch (error) {
    if (!signal.aborted) page.replaceChildren(wayOut(error));
  }
}

function notice(title, ...content) {
  return element('div', { class: 'notice card' }, element('h2', {}, title), content);
}

/** For a page that cannot be shown, as when its scenario was deleted or what it kept is damaged. */
function wayOut(error) {
  const button = (name, label, onclick) => element('button', { name, onclick }, label);
  return notice('This page cannot be shown',
    element('p', { role: 'alert' }, error.message),
    element('div', { class: 'row' },
      button('choose', 'Choose a stock', () => update({ page: 'stock' })),
      button('review', 'Review my changes', () => update({ page: 'save' })),
      button('reset', 'Reset the pages', () => startAgain({ draft: state.draft, page: state.page }))),
    element('p', { class: 'note' }, 'Resetting drops pinned results and the pages’ settings. Your changes and files stay.'));
}

function countOfChanges() {
  const changes = Object.keys(state.draft.set).length;
  return changes ? count(changes, 'unsaved change') : '';
}

function showDraft() {
  document.getElementById('current').textContent = [state.draft.scenario, countOfChanges()].filter(Boolean).join(', ');
}

async function quit() {
  const unsaved = countOfChanges();
  const answer = await ask('Quit Redd?', `${unsaved && `Your ${unsaved} will be lost. `}Any analysis that is running will stop.`,
    unsaved ? { save: 'Go to Save', quit: 'Quit' } : { quit: 'Quit' });
  if (answer === 'save') update({ page: 'save' });
  if (answer !== 'quit') return;
  leave.abort();
  // If the request fails, Redd has stopped already.
  await fetch('quit', { method: 'POST' }).catch(() => {});
  document.getElementById('top').hidden = true;
  alertUser();
  document.getElementById('page').replaceChildren(notice('Redd has stopped', element('p', {}, 'You can close this tab.')));
}

window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  if (event.reason?.name !== 'AbortError') alertUser(event.reason?.message ?? String(event.reason));
});
document.getElementById('pages').append(
  ...Object.entries(PAGES).map(([name, label]) => element('button', { name, onclick: () => update({ page: name }) }, label)),
);
document.getElementById('quit').addEventListener('click', quit);
onChange((changes) => {
  if (changes.page) show(changes.page);
  if (changes.draft) showDraft();
});
showDraft();
show(Object.hasOwn(PAGES, state.page) ? state.page : 'stock');
