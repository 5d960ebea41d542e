// The Edit page: forms for every key of the scenario. Each edit is a setting of the draft, valid or
// not, so that nothing runs without an edit that was made, and a reload keeps it.
import { element } from '../dom.js';
import { call, request } from '../server.js';
import { onChange, state, update } from '../store.js';
import { button } from './edit/controls.js';
import { fieldsOf } from './edit/field.js';
import { redrawer } from './edit/redraw.js';
import { unfolded } from './edit/rows.js';
import { changes, found, navigation, outlineOf, placeProblems, sectionOf } from './edit/sections.js';
import { keepOnly } from './edit/settings.js';
import { trailOf } from './edit/words.js';

const CHANGES = { id: 'your changes' };

export async function show(page, signal) {
  const shapes = await request('edit/shapes', { signal });
  const search = element('input', { type: 'search', name: 'search', placeholder: 'Search for a value', 'aria-label': 'Search for a value', oninput: () => draw() });
  const side = element('nav', { 'aria-label': 'Sections' });
  const notices = element('div', { id: 'edit-notices', role: 'status' });
  const sheet = element('div', { id: 'edit-form', class: 'card' });
  const layout = element('div', { class: 'with-side' }, element('div', { id: 'edit-side', class: 'card' }, search, side), element('div', {}, sheet, notices));
  const redraw = redrawer(page, signal);
  let root, fields, outline, asking;

  function go(section, focus) {
    search.value = '';
    update({ editSection: section.id, editStock: section.stock?.name ?? state.editStock });
    window.scrollTo(0, 0);
    draw(focus);
  }

  function reveal(field) {
    for (let outer = field; outer; outer = outer.parent) {
      if (outer !== field.parent || !field.isSingle) unfolded.add(outer.path);
    }
    go(sectionOf(outline, field) ?? CHANGES, field.path);
  }

  function noticeLines() {
    const { problems, cautions } = root.form;
    const problemLine = ({ fields: [field], text }, index) =>
      element('li', {}, field && button(`problem ${index}`, trailOf(field).join(' › '), () => reveal(field)), ' ', text);
    if (problems.length) return element('div', { class: 'refused' }, element('b', {}, 'Nothing can run until this is mended or undone'), element('ul', {}, problems.map(problemLine)));
    if (!cautions.length) return '';
    return element('div', { class: 'cautions' }, element('b', {}, 'Cautions'), element('ul', {}, cautions.map((text) => element('li', {}, text))));
  }

  function draw(focus) {
    const query = search.value.trim();
    const first = outline.find((each) => each.label === 'Spawning' && each.isUsed) ?? outline[0];
    const section = [CHANGES, ...outline].find(({ id }) => id === state.editSection) ?? first;
    const stocks = root.child('stocks');
    const stock = section.stock ?? stocks.child(state.editStock) ?? stocks.children[0];
    const count = Object.keys(state.draft.set).length;
    const isListing = section === CHANGES;
    redraw(focus, () => {
      const toChanges = element('button', { name: 'go changes', 'aria-current': String(isListing && !query), onclick: () => go(CHANGES) }, `Your changes (${count})`);
      side.replaceChildren(toChanges, ...navigation(outline, query ? undefined : section, stock, go).filter(Boolean));
      const rows = query ? found(fields, query) : isListing ? changes(fields, root.form.replaced, reveal) : section.rows();
      sheet.replaceChildren(element('div', { class: query || isListing ? 'listed' : 'section' }, rows));
      notices.replaceChildren(noticeLines());
    });
  }

  async function ask() {
    asking?.abort();
    asking = new AbortController();
    page.ariaBusy = 'true';
    const answer = await call('edit/form', state.draft, AbortSignal.any([signal, asking.signal]));
    // A value that is typed back to what it was has its source again.
    const settings = Object.entries(state.draft.set);
    const acting = settings.filter(([target]) => Object.hasOwn(answer.replaced, target));
    if (acting.length < settings.length) return keepOnly(acting);
    const focus = root?.form.focusNext;
    root = fieldsOf(shapes, answer);
    ({ fields } = root.form);
    outline = outlineOf(root);
    placeProblems(fields, root.form.problems);
    if (!layout.parentNode) page.append(layout);
    draw(focus);
    page.ariaBusy = 'false';
  }

  onChange((changed) => changed.draft && ask(), signal);
  await ask();
}
