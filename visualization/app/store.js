// What the user is working on. It is kept in the browser for each folder, so that a reload loses nothing.
// Each tab keeps its own, and a new tab starts from what was last done in any.
import { alertUser } from './dom.js';

const KEY = `redd:${document.documentElement.dataset.folder}`;
const listeners = new Set();

/** A scenario as its file has it. This is the Java record Draft. */
export function draftOf(scenario) {
  return { scenario, set: {}, trials: null, seed: null, resolution: null };
}

const isObject = (value) => value !== null && typeof value === 'object' && !Array.isArray(value);
const isTyped = (value) => typeof value === 'string' || typeof value === 'number';

function isDraft(draft) {
  return typeof draft?.scenario === 'string'
    && isObject(draft.set)
    && Object.values(draft.set).every(isTyped)
    && [draft.trials, draft.seed, draft.resolution].every((value) => value == null || isTyped(value));
}

/** What was kept, unless it is damaged or the browser keeps nothing. */
function kept() {
  try {
    const stored = JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY));
    return isDraft(stored.draft) ? stored : {};
  } catch {
    return {};
  }
}

function keep(value) {
  for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, JSON.stringify(value));
}

/** Read it freely, and change it only through update. Each page may add keys of its own. */
export const state = { draft: draftOf('sakinaw'), ...kept() };

export function update(changes) {
  Object.assign(state, changes);
  listeners.forEach((listener) => listener(changes));
  try {
    keep(state);
  } catch {
    alertUser('This browser cannot keep your work, so a reload would lose it. Save it on the Save page.');
  }
}

/** Drops all that was kept but some keys, and starts the page again. */
export function startAgain(keeping) {
  keep(keeping);
  location.reload();
}

/** Sets a lever or a dotted path to some text, as --set does. Null takes the change back. */
export function setValue(target, text) {
  const set = { ...state.draft.set };
  delete set[target];
  if (text !== null) set[target] = text;
  update({ draft: { ...state.draft, set } });
}

/** Tells a listener of every change, until the signal aborts. */
export function onChange(listener, signal) {
  listeners.add(listener);
  signal?.addEventListener('abort', () => listeners.delete(listener));
}
