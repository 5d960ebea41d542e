// The Watch page: one trial of the draft on the map.
import { element } from '../dom.js';
import { isUnderWay, jobPanel } from '../job.js';
import { choice, field, formValues, textBox } from '../job/form.js';
import { fileAddress } from '../job/result.js';
import { call } from '../server.js';
import { state, update } from '../store.js';

export async function show(page, signal) {
  const { stocks, stock, first, last, from, to } = await call('watch/showable', state.draft, signal);
  const values = formValues('watch', { trial: '1', stock });
  const problem = element('p', { class: 'error', role: 'alert' });
  const watch = element('button', { class: 'primary', name: 'start' }, 'Watch');
  const gif = element('button', { name: 'gif' }, 'Make a GIF');
  const downloads = element('span', { class: 'watch-downloads' });
  const about = element('p', { class: 'card' },
    'Watch one simulated trial on the map, fish by fish, with your changes. Each trial number is another run of good and bad years. '
    + 'You can then download it as a page that plays in any browser, or make a GIF for slides.');
  let awaited = false;

  // A replay of another stock, or from before a change, is left to the list of earlier results.
  const watched = JSON.stringify(state.draft);
  if (state.watched !== watched) update({ watched, jobs: { ...state.jobs, watch: null } });
  const panel = jobPanel('watch', signal, (job) => {
    about.hidden = true;
    watch.disabled = gif.disabled = isUnderWay(job);
    downloads.replaceChildren(...(job.files?.each ?? []).map(({ name }) => element('a',
      { class: 'button', href: fileAddress(job.id, name), download: name },
      name.endsWith('.gif') ? 'Download the GIF' : 'Download the page')).reverse());
    if (awaited && !isUnderWay(job)) panel.element.focus({ preventScroll: true });
  });

  async function onsubmit(event) {
    event.preventDefault();
    problem.textContent = '';
    awaited = true;
    const wanted = {
      draft: state.draft,
      trial: values.trial,
      stock: stocks.length > 1 ? values.stock : null,
      years: `${values.from || from}-${values.to || to}`,
      gif: event.submitter === gif,
    };
    await panel.start('watch/start', wanted).catch((error) => (problem.textContent = error.message));
  }

  const year = (name, usual) => textBox(values, name, { type: 'number', min: first, max: last, value: values[name] || usual });
  page.className = 'stack';
  page.append(
    element('form', { class: 'job-fields', 'aria-label': 'The trial to watch', onsubmit },
      field('Trial', textBox(values, 'trial', { type: 'number', min: 1, required: true })),
      stocks.length > 1 && field('Stock', choice(values, 'stock', stocks.map((name) => [name, name]))),
      field('From', year('from', from)),
      field('to', year('to', to)),
      watch, gif, downloads),
    problem, about, panel.element);
}
