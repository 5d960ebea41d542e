// Runs a draft on the server, and hands over its updates as they come.
import { state } from '../../store.js';

const TAB = crypto.randomUUID();
const STOPPED = 'The run broke off. If Redd is no longer running, start it again.';

/** Resolves to the last update, which has every trial. Aborting stops the trials on the server. */
export async function runLive(draft, onUpdate, signal) {
  const pinned = (state.pins ?? []).map((pin) => pin.key);
  const body = JSON.stringify({ draft, tab: TAB, pinned });
  let last;
  for await (const line of linesOf('explore/run', { method: 'POST', body, signal })) {
    signal.throwIfAborted();
    last = JSON.parse(line);
    if (last.message) throw Object.assign(new Error(last.message), { ofSettings: true });
    onUpdate(last);
  }
  if (!last?.picture || last.done < last.trials) throw new Error(STOPPED);
  return last;
}

async function* linesOf(path, options) {
  try {
    const response = await fetch(path, options);
    if (!response.ok) return;
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let unfinished = '';
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      const lines = (unfinished + part.value).split('\n');
      unfinished = lines.pop();
      yield* lines;
    }
  } catch (error) {
    options.signal.throwIfAborted();
    throw new Error(STOPPED, { cause: error });
  }
}

/** A refusal's words without the flag that a command would have had, and the setting it blames. */
export function explain({ message, ofSettings }, draft) {
  const origins = Object.entries(draft.set).map(([name, value]) => [name, `--set ${name}=${value}`]);
  const option = message.match(/^--(trials|seed) [^:]*/);
  if (option) origins.push([option[1], option[0]]);
  const [name, origin] = origins.find((each) => message.startsWith(each[1])) ?? [];
  const words = name ? message.slice(origin.length).replace(/^(, at \S+)?: /, '') : message;
  const text = words.replaceAll('--set ', '').replace(/^[a-z]+ /, (word) => word[0].toUpperCase() + word.slice(1));
  return { name, text, ofSettings };
}

export const trialsText = (count) => `${count.toLocaleString('en-US')} trial${count === 1 ? '' : 's'}`;
