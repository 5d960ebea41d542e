// The Analyse page: the habitat search, sweeps and the comparison of resolutions.
import { element } from '../dom.js';
import { isUnderWay, jobPanel } from '../job.js';
import { formValues } from '../job/form.js';
import { history } from '../job/history.js';
import { call } from '../server.js';
import { state } from '../store.js';
import { compare } from './analyse/compare.js';
import { analysisForm } from './analyse/form.js';
import { habitat } from './analyse/habitat.js';
import { study } from './analyse/study.js';
import { sweep } from './analyse/sweep.js';

const ANALYSES = { habitat, sweep, study, compare };
const EARLIER = { label: 'Earlier results', answers: 'What is running, or saved in this folder?' };

export async function show(page, signal) {
  const chosen = formValues('analyse', { name: 'habitat' });
  const holder = element('div');
  const earlier = history((id) => panel.open(id).then(reveal), signal);
  const panel = jobPanel('analyse', signal, (job) => {
    earlier.refresh(job.id);
    if (!isUnderWay(job) && document.activeElement === panel.element) reveal();
  });

  function reveal() {
    panel.element.focus({ preventScroll: true });
    panel.element.scrollIntoView({ block: 'start' });
  }

  async function showForm(name) {
    chosen.name = name;
    const start = (analysis) => panel.start('analyse/start', analysis).then(reveal);
    holder.replaceChildren(element('p', { class: 'card note' }, 'Loading…'));
    // A draft that is refused must not hide the jobs that are running.
    const form = name === 'earlier' ? earlier.element : await call('analyse/offered', state.draft, signal).then(
      (offered) => analysisForm(name, ANALYSES[name], offered, start, signal),
      (error) => element('p', { class: 'card error', role: 'alert' }, `${error.message} Mend it on the Edit page, or undo it on the Save page.`));
    if (chosen.name === name) holder.replaceChildren(form);
  }

  const kinds = Object.entries({ ...ANALYSES, earlier: EARLIER }).map(([name, { label, answers }]) => element('label', {},
    element('input', { type: 'radio', name: 'analysis', value: name, checked: name === chosen.name, onchange: () => showForm(name) }),
    element('b', {}, label),
    element('span', {}, answers)));
  page.className = 'stack';
  page.append(
    element('div', { class: 'with-side' },
      element('div', { class: 'analyse-kinds', role: 'radiogroup', 'aria-label': 'Analysis' }, kinds), holder),
    panel.element);
  await Promise.all([earlier.refresh(state.jobs?.analyse), showForm(chosen.name)]);
}
