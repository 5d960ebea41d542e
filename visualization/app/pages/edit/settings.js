// Turns edits into the draft's settings, each as --set takes it.
import { state, update } from '../../store.js';

/** A piece of the scenario without its sources. */
export function plain(node) {
  if (node?.items) return node.items.map(plain);
  if (!node?.fields) return node?.value;
  return Object.fromEntries(Object.entries(node.fields).map(([name, child]) => [name, plain(child)]));
}

/** What was typed, as a number or a truth if it is one. */
export function parsed(text) {
  if (text === 'true' || text === 'false') return text === 'true';
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i.test(text) ? Number(text) : text;
}

export function isWithin(target, outer) {
  return `${target}.`.startsWith(`${outer}.`);
}

/** Whether there is a setting at a target or inside it. */
export function isChanged(target) {
  return Object.keys(state.draft.set).some((other) => isWithin(other, target));
}

/** Sets a target, in place of all that was set inside it. Undefined takes the change back. */
export function setTarget(target, value) {
  const kept = Object.entries(state.draft.set).filter(([other]) => !isWithin(other, target));
  if (value !== undefined) kept.push([target, asTyped(value)]);
  // The trials or resolution chosen for a run would otherwise overrule the edit.
  const own = target === 'trials' || target === 'resolution' ? { [target]: null } : {};
  update({ draft: { ...state.draft, ...own, set: Object.fromEntries(kept) } });
}

export function keepOnly(settings) {
  update({ draft: { ...state.draft, set: Object.fromEntries(settings) } });
}

function asTyped(value) {
  const misread = /^$|^[[{]|^null$|\d,0/;
  if (typeof value === 'string' && !misread.test(value)) return value;
  // A comma inside text must not be taken for one inside a number.
  return JSON.stringify(typeof value === 'string' ? { value } : value).replace(/(?<=\d),(?=0\d\d)/g, '\\u002c');
}
