// The fit, what a scenario needs beyond it, and the scenario once it is written.
import { element } from '../../dom.js';
import { jobPanel } from '../../job.js';
import { commandBox } from '../../job/command.js';
import { field } from '../../job/form.js';
import { call } from '../../server.js';
import { state } from '../../store.js';
import { pointTo, unitField } from './fields.js';
import { openScenario } from '../../open.js';
import { change, changeFacts, choices } from './table.js';

const AGES = [2, 3, 4, 5, 6, 7, 8, 9];

function share(name, key, placeholder) {
  const oninput = (event) => changeFacts({ [key]: event.target.value });
  return element('input', { type: 'number', name, min: 0, max: 1, step: 'any', value: state.table.facts[key], placeholder, oninput });
}

function ageFields() {
  const { recruitsByAge } = state.table;
  const total = Object.values(recruitsByAge).reduce((sum, fish) => sum + fish, 0);
  const inTable = Object.entries(recruitsByAge).map(([age, fish]) => `${Number((fish / total).toPrecision(2))} at ${age}`).join(', ');
  return element('fieldset', {},
    element('legend', {}, 'Share of the run at each age'),
    element('div', { class: 'stock-ages' }, AGES.map((age) => field(`Age ${age}`, share('ages', `age${age}`)))),
    element('small', {}, total ? `Leave blank for the table's: ${inTable}.` : 'The table gives no ages. If you give none, age 4 is assumed (2 for pinks).'));
}

/** The Java record StockFacts. */
function facts() {
  const given = state.table.facts;
  const number = (text) => (text ? Number(text) : null);
  return {
    ages: AGES.filter((age) => given[`age${age}`]).map((age) => `${age}=${Number(given[`age${age}`])}`),
    fishPerUnit: number(given.fishPerUnit),
    marineSurvival: number(given.marineSurvival),
    spawnerShare: number(given.spawnerShare),
  };
}

export function showFit(holder, signal) {
  const write = element('button', { class: 'primary', name: 'write', disabled: true }, 'Make the scenario');
  const said = element('p', { class: 'error', role: 'alert' });
  const form = element('form', { class: 'card stack stock-facts' },
    element('h2', {}, 'For the scenario'),
    field('Name', element('input', { name: 'name', required: true, value: state.table.facts.name, oninput: (event) => changeFacts({ name: event.target.value }) })),
    ageFields(),
    unitField(),
    field('Survival from recruit to adult', share('marine-survival', 'marineSurvival', 'Only if recruits are juveniles')),
    field('Share of all spawners counted', share('spawner-share', 'spawnerShare', 'As the heading says')),
    said,
    write,
    element('button', { type: 'button', name: 'back', onclick: () => change({ step: 'columns' }) }, 'Back to the columns'));
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    const label = write.textContent;
    const { upload } = state.table;
    Object.assign(write, { disabled: true, textContent: 'Writing…' });
    try {
      const written = await call('table/scenario', { table: choices(), fit: state.jobs.fit, name: state.table.facts.name, facts: facts() });
      said.textContent = written.question?.message ?? '';
      pointTo(written.question, form)?.focus();
      if (!written.question && upload === state.table.upload) change({ step: 'written', written });
    } finally {
      Object.assign(write, { disabled: false, textContent: label });
    }
  });
  const panel = jobPanel('fit', signal, (job) => {
    write.disabled = job.state !== 'DONE';
    // The panel has the answer and the warnings, so the report opens at its charts.
    panel.element.querySelector('iframe')?.setAttribute('src', `${job.files.page}#curves`);
  });
  holder.append(element('div', { class: 'with-side' }, form, panel.element));
}

export function showWritten(holder) {
  const { file, caveats, commands } = state.table.written;
  async function explore() {
    await openScenario(file);
    if (state.draft.scenario === file) change({ step: null, left: 'written' });
  }
  holder.append(element('section', { class: 'card stack stock-written' },
    element('div', { class: 'row' },
      element('h2', {}, `${file} is saved in the folder`),
      element('button', { name: 'back', onclick: () => change({ step: 'fit' }) }, 'Back to the fit'),
      element('button', { class: 'primary', name: 'open', onclick: explore }, 'Open it in Explore')),
    element('div', {}, element('h3', {}, 'Before you rely on it'), element('ul', {}, caveats.map((text) => element('li', {}, text)))),
    commandBox(commands.join('\n'), 'The two commands that repeat it, in a folder that holds the table')));
  holder.querySelector('[name=open]').focus();
}
