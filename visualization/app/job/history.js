// The jobs under way, and the results in the folder.
import { element } from '../dom.js';
import { isUnderWay } from '../job.js';
import { request } from '../server.js';

const WHEN = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** A list that calls `choose(id)`. `refresh(id)` reads it again, and marks the one that is shown. */
export function history(choose, signal) {
  const list = element('ul');
  const none = element('p', { hidden: true }, 'There are none in this folder yet.');
  const card = element('section', { class: 'job-history card' }, element('h1', {}, 'Earlier results'), none, list);
  let turn = 0;
  async function refresh(shown) {
    const mine = ++turn;
    const { jobs } = await request('jobs', { signal });
    if (mine !== turn) return;
    none.hidden = jobs.length > 0;
    list.replaceChildren(...jobs.map((job) => element('li', {},
      element('button', { 'aria-current': String(job.id === shown), onclick: () => choose(job.id) },
        element('span', {}, job.account.title),
        element('small', {}, `${isUnderWay(job) ? 'Running since ' : ''}${WHEN.format(job.account.started)} · results/${job.id}`)))));
  }
  return { element: card, refresh };
}
