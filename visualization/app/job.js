// Shows a job of the Java class JobRunner: its progress and Stop button, and then its result.
import { element } from './dom.js';
import { commandBox } from './job/command.js';
import { result } from './job/result.js';
import { call } from './server.js';
import { state, update } from './store.js';

const POLL_MILLISECONDS = 250;
const STEPS = { 'replay.gif': 'Drawing frames', Checked: 'Checking cells', Search: 'Searching' };

export const isUnderWay = (job) => job.state === 'RUNNING' || job.state === 'STOPPING';

function progress(id) {
  const bar = element('progress', { 'aria-label': 'Progress' });
  const words = element('span', { class: 'note' });
  const stop = element('button', { name: 'stop', type: 'button', onclick: () => call('jobs/stop', { id }) }, 'Stop');
  return {
    element: element('div', { class: 'job-progress' }, bar, words, stop),
    show({ state: now, step: { name, done, total } }) {
      const counted = now === 'RUNNING' && total > 0;
      const step = now === 'RUNNING' ? (STEPS[name] ?? name) : 'Stopping';
      if (counted) bar.value = done / total;
      else bar.removeAttribute('value');
      words.textContent = counted ? `${step}: ${Math.min(100, Math.floor((100 * done) / total))}%` : `${step}…`;
    },
  };
}

function ending(job) {
  if (job.state === 'DONE') return result(job);
  if (job.state === 'STOPPED') return [element('p', { role: 'status' }, 'Stopped. Nothing was saved.')];
  return [element('p', { class: 'error', role: 'alert' }, job.failure), commandBox(job.account.command)];
}

/**
 * A panel for one job at a time. After a reload it shows the job that its slot last showed.
 * Put its `element` in the page. `start(path, question)` calls an endpoint that answers with
 * JobRunner.start, and rejects if that refuses. `open(id)` shows another job or an earlier result.
 * `onState(job)` hears of a JobStatus when it is first shown, and when it ends.
 */
export function jobPanel(slot, signal, onState = () => {}) {
  const panel = element('section', { class: 'job card stack', 'aria-label': 'Result', tabindex: -1, hidden: true });
  let turn = 0;

  async function follow(first) {
    const mine = ++turn;
    const current = () => mine === turn && !signal.aborted;
    const heading = element('h2', {}, first.account.title);
    let job = first;
    panel.hidden = false;
    if (isUnderWay(job)) {
      const meter = progress(job.id);
      panel.dataset.state = job.state;
      panel.replaceChildren(heading, meter.element);
      onState(job);
      while (isUnderWay(job)) {
        meter.show(job);
        await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
        job = await call('jobs/status', { id: job.id }, signal);
        if (!current()) return;
      }
    }
    const hadFocus = panel.contains(document.activeElement);
    panel.dataset.state = job.state;
    panel.replaceChildren(heading, ...ending(job));
    if (hadFocus) panel.focus({ preventScroll: true });
    onState(job);
  }

  function adopt(job) {
    update({ jobs: { ...state.jobs, [slot]: job.id } });
    if (!signal.aborted) follow(job);
    return job;
  }

  const remembered = state.jobs?.[slot];
  if (remembered) {
    // Its folder may have been deleted since, which needs no message.
    call('jobs/status', { id: remembered }, signal).then((job) => turn === 0 && follow(job), () => {});
  }
  return {
    element: panel,
    start: (path, question) => call(path, question).then(adopt),
    open: (id) => call('jobs/status', { id }, signal).then(adopt),
  };
}
