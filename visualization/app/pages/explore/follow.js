// Keeps the picture following the draft, and says plainly when it does not.
import { element } from '../../dom.js';
import { state } from '../../store.js';
import { count } from '../../words.js';
import { runLive } from './live.js';
import { resultPanel } from './result.js';

/** A run gets this long to give a first picture, or a dragged slider would never show one. */
const PATIENCE_MILLIS = 500;

/** `onKey` is told the key of the result shown, if it is the draft's. `onRefusal` is told null once one is over. */
export function liveView(onKey, onRefusal) {
  const result = resultPanel();
  const status = element('span', { id: 'run-status' });
  const progress = element('progress', { 'aria-label': 'Trials done' });
  const stopButton = element('button', { id: 'stop-run', class: 'link', onclick: () => (run ? stopByUser() : start()) });
  const refused = element('p', { id: 'refused', role: 'alert' });
  const spoken = element('p', { class: 'unseen', role: 'status' });
  const node = element('div', { id: 'live' }, element('div', { class: 'row status' }, status, progress, stopButton), refused, spoken, result.node);
  let run = null;
  let waiting = null;
  let shown = null;

  /** The stage is running, done, stopped or refused. */
  function say(stage, text) {
    const current = shown?.draft === state.draft && stage !== 'refused';
    node.dataset.stage = stage;
    node.classList.toggle('stale', !current);
    status.textContent = (current || !shown ? '' : 'Out of date: the picture is of earlier settings. ') + text;
    progress.hidden = stage !== 'running';
    stopButton.hidden = stage === 'done';
    stopButton.textContent = { running: 'Stop', stopped: 'Run again' }[stage] ?? 'Try again';
    onKey(current ? shown.key : null);
  }

  function refuse(refusal) {
    refused.textContent = refusal?.message ?? '';
    onRefusal(refusal);
  }

  function follow() {
    const young = run && !run.drawn && performance.now() - run.began < PATIENCE_MILLIS;
    if (!young) return start();
    waiting ??= setTimeout(start, PATIENCE_MILLIS);
    return say('running', '');
  }

  function start() {
    stop();
    const mine = { draft: state.draft, began: performance.now(), drawn: false, stopper: new AbortController() };
    run = mine;
    refuse(null);
    progress.value = 0;
    say('running', shown ? '' : 'Starting the trials…');
    runLive(mine.draft, (update) => take(mine, update), mine.stopper.signal).catch((error) => {
      if (run !== mine) return;
      run = null;
      if (waiting) {
        start();
      } else {
        say('refused', '');
        refuse(error);
      }
    });
  }

  function take(mine, { key, done, trials, picture }) {
    if (picture) {
      result.draw(picture);
      shown = { key, draft: mine.draft, trials: picture.trials };
      mine.drawn = true;
      if (waiting) return start();
    }
    if (done < trials) {
      Object.assign(progress, { max: trials, value: done });
      return say('running', mine.drawn ? `From the first ${shown.trials.toLocaleString('en-US')} of ${count(trials, 'trial')}` : '');
    }
    run = null;
    spoken.textContent = picture.answer[0];
    return say('done', `${count(trials, 'trial')} · ${picture.resolution} · seed ${picture.seed}`);
  }

  function stopByUser() {
    stop();
    say('stopped', shown?.draft === state.draft ? `Stopped: from the first ${count(shown.trials, 'trial')} only.` : 'Stopped.');
  }

  function stop() {
    clearTimeout(waiting);
    run?.stopper.abort();
    run = waiting = null;
  }
  return { node, follow, stop, clear: result.clear };
}
