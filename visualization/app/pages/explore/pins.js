// Pinned results. A pin is a draft with a name, and the key of the result that it gave.
import { state, update } from '../../store.js';
import { inWords } from '../../words.js';
import { valueInWords } from './values.js';

/** As many as the charts have colours that are easy to tell apart. */
export const MOST_PINS = 6;

export const pins = () => state.pins ?? [];

/** Pins the draft, under a name made from its changes. */
export function addPin(key, levers) {
  const { draft } = state;
  const changes = Object.entries(draft.set).map(
    ([name, text]) => `${inWords(name)} ${valueInWords(levers.find((lever) => lever.name === name), text)}`,
  );
  const plain = changes.length > 2 ? `${changes.at(-1)} and ${changes.length - 1} more` : changes.join(', ') || `${draft.scenario} as it is`;
  let name = plain;
  for (let copy = 2; pins().some((pin) => pin.name === name); copy++) name = `${plain} (${copy})`;
  update({ pins: [...pins(), { name, key, draft }] });
}

export const renamePin = (at, name) => update({ pins: pins().with(at, { ...pins()[at], name }) });

export const removePin = (at) => update({ pins: pins().toSpliced(at, 1) });

/** Makes a pin the one that the others are measured from. */
export const putFirst = (at) => update({ pins: [pins()[at], ...pins().toSpliced(at, 1)] });
