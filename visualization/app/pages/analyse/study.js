// The form that runs a bundled study.
import { element } from '../../dom.js';
import { choice, field } from '../../job/form.js';
import { request } from '../../server.js';
import { draftOf, state } from '../../store.js';
import { cellsOutline } from './form.js';

let studies = [];

const named = (name) => studies.find((each) => each.name === name);

export const study = {
  label: 'Bundled study',
  answers: 'What do the ready-made sweeps show, such as the figures of the papers?',
  action: 'Run the study',
  ownDraft: true,
  outline: cellsOutline,

  async fields(values, offered, signal) {
    ({ studies } = await request('analyse/studies', { signal }));
    values.study ??= studies.find(({ name }) => name.startsWith(state.draft.scenario))?.name;
    const list = choice(values, 'study', studies.map(({ name, title }) => [name, title]));
    const about = element('p');
    const describe = () => (about.textContent = named(list.value).description);
    list.addEventListener('change', describe);
    describe();
    return element('div', {}, field('Study', list, 'It runs on its own scenario, without your changes.'), about);
  },

  ask: (values) => ({ kind: named(values.study).command.toUpperCase(), draft: draftOf(values.study) }),
};
