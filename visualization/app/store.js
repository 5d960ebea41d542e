// What the user is working on. It is kept in the browser, so that a reload loses nothing.

const KEY = 'redd';
const listeners = new Set();

/** A scenario as its file has it. This is the Java record Draft. */
export function draftOf(scenario) {
  return { scenario, set: {}, trials: null, seed: null, resolution: null };
}

/** Read it freely, and change it only through update. Each page may add keys of its own. */
export const state = { draft: draftOf('sakinaw'), ...JSON.parse(localStorage.getItem(KEY) ?? '{}') };

export function update(changes) {
  Object.assign(state, changes);
  localStorage.setItem(KEY, JSON.stringify(state));
  listeners.forEach((listener) => listener(changes));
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
