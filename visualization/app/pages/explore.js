// The Explore page: move a lever and watch the answer follow, or compare what has been pinned.
import { element } from '../dom.js';
import { call } from '../server.js';
import { onChange, state, update } from '../store.js';
import { compareView } from './explore/compare.js';
import { controlsPanel } from './explore/controls.js';
import { liveView } from './explore/follow.js';
import { addPin, MOST_PINS, pins } from './explore/pins.js';

export async function show(page, signal) {
  const own = await call('explore/controls', state.draft, signal);
  const outline = () => JSON.stringify([state.draft.scenario, Object.keys(state.draft.set).filter((target) => target.startsWith('levers.'))]);
  const shown = outline();
  const controls = controlsPanel(own);
  let currentKey = null;
  const live = liveView((key) => {
    currentKey = key;
    showPins();
  }, controls.refuse);
  const compare = compareView(own.levers);
  const liveTab = element('button', { id: 'show-live', onclick: () => open(live) }, 'Result');
  const compareTab = element('button', { id: 'show-pins', onclick: () => open(compare) });
  const pin = element('button', { id: 'pin', class: 'primary', onclick: () => canPin() && addPin(currentKey, own.levers) });
  const tabs = element('div', { class: 'tabs', role: 'group', 'aria-label': 'View' }, liveTab, compareTab);
  const head = element('div', { id: 'explore-head' }, element('h1', {}, own.title), tabs, pin);
  page.append(element('div', { class: 'with-side' }, controls.node, element('div', { class: 'card' }, head, live.node, compare.node)));

  const isPinned = () => pins().some(({ key }) => key === currentKey);
  const canPin = () => currentKey !== null && !isPinned() && pins().length < MOST_PINS && !live.node.hidden;

  // The button is never disabled outright, which would lose the keyboard's place.
  function showPins() {
    compareTab.textContent = `Compare pins (${pins().length})`;
    pin.setAttribute('aria-disabled', String(!canPin()));
    if (isPinned()) pin.textContent = 'Pinned';
    else pin.textContent = pins().length < MOST_PINS ? 'Pin result' : `${MOST_PINS} pins at most`;
  }

  /** Only the view that is shown has trials running. */
  function open(view) {
    const isLive = view === live;
    live.node.hidden = !isLive;
    compare.node.hidden = isLive;
    liveTab.setAttribute('aria-pressed', String(isLive));
    compareTab.setAttribute('aria-pressed', String(!isLive));
    (isLive ? compare : live).stop();
    showPins();
    return isLive ? live.follow() : compare.show();
  }

  onChange((changes) => {
    if (changes.pins) showPins();
    if (!changes.draft || changes.page) return;
    // Another scenario, or a lever that was made on the Edit page, means other levers.
    if (outline() !== shown) {
      update({ page: 'explore' });
    } else {
      controls.show();
      open(live);
    }
  }, signal);
  signal.addEventListener('abort', () => {
    for (const view of [live, compare]) {
      view.stop();
      view.clear();
    }
  });
  open(live);
}
