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
    if (last.message) throw Object.assign(new Error(last.message), last);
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
