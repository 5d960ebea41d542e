// What every analysis's form has: trials, resolution, a line on what it would run, and its button.
import { element } from '../../dom.js';
import { choice, field, formValues, textBox } from '../../job/form.js';
import { RESOLUTIONS } from '../../run-options.js';
import { call } from '../../server.js';
import { state } from '../../store.js';
import { count, inWords } from '../../words.js';

const PAUSE_MILLISECONDS = 300;

/**
 * An analysis gives `fields(values, offered, signal)`, `ask(values, offered)`, which is the Java record
 * Analysis or null while something is missing, and `outline(answer)`, which says what would run.
 */
export async function analysisForm(name, analysis, offered, start, signal) {
  const values = formValues(`analyse-${name}`, {});
  const outline = element('div', { class: 'analyse-outline', 'aria-live': 'polite' });
  const problem = element('p', { class: 'error', role: 'alert' });
  const button = element('button', { class: 'primary', name: 'start' }, analysis.action);
  const trials = textBox(values, 'trials', { inputmode: 'numeric' });
  let timer;
  let turn = 0;

  function question() {
    const asked = analysis.ask(values, offered);
    if (!asked) return null;
    const draft = asked.draft ?? state.draft;
    const typed = { trials: values.trials || draft.trials, resolution: values.resolution || draft.resolution };
    return { vary: [], question: null, ...asked, draft: { ...draft, ...typed } };
  }

  async function check() {
    const mine = ++turn;
    const asked = question();
    const answer = asked && (await call('analyse/outline', asked, signal).catch((error) => error));
    if (mine !== turn) return;
    const refused = answer instanceof Error;
    problem.textContent = refused ? answer.message : '';
    outline.replaceChildren(...(refused ? [] : answer ? analysis.outline(answer) : [analysis.missing]));
    if (answer && !refused && !values.trials) trials.placeholder = answer.trials;
  }

  async function onsubmit(event) {
    event.preventDefault();
    clearTimeout(timer);
    button.disabled = true;
    await check();
    const asked = question();
    if (!asked) problem.textContent = outline.textContent;
    if (problem.textContent) outline.replaceChildren();
    else await start(asked).catch((error) => (problem.textContent = error.message));
    button.disabled = false;
  }

  function oninput() {
    clearTimeout(timer);
    timer = setTimeout(check, PAUSE_MILLISECONDS);
  }

  const drafted = !analysis.ownDraft && state.draft.resolution;
  const resolutions = analysis.resolutions ?? [['', drafted ? `As now (${drafted})` : 'The scenario’s own'], ...Object.entries(RESOLUTIONS)];
  const form = element('form', { class: 'card stack', name, onsubmit, oninput, onchange: oninput },
    element('h1', {}, analysis.ownDraft ? analysis.label : `${analysis.label}: ${offered.title}`),
    await analysis.fields(values, offered, signal),
    outline,
    problem,
    element('div', { class: 'job-fields' },
      field('Trials', trials),
      field(analysis.resolutions ? 'Finest resolution' : 'Resolution', choice(values, 'resolution', resolutions)),
      button));
  check();
  return form;
}

/** A list of levers, and a line on the one that is chosen. */
export function leverChoice(values, name, levers, none) {
  const about = element('small');
  const list = choice(values, name, [...(none ? [['', none]] : []), ...levers.map((lever) => [lever.name, inWords(lever.name)])]);
  function describe() {
    const lever = levers.find((each) => each.name === list.value);
    const now = lever?.value.startsWith('{') ? 'It now changes by year.' : `Now ${lever?.value}${lever?.unit ? ` (${lever.unit})` : ''}.`;
    about.textContent = lever ? [lever.meaning && `${lever.meaning}.`, now, lever.range && `Allowed: ${lever.range}.`].join(' ') : '';
  }
  list.addEventListener('change', describe);
  describe();
  return { list, about };
}

/** Says how many cells a sweep has, and of what. */
export function cellsOutline({ axes, cells, trials }) {
  const listed = (values) => (values.length > 12 ? [...values.slice(0, 6), '…', values.at(-1)] : values).join(', ');
  return [
    element('b', {}, `${count(cells, 'cell')} of ${count(trials, 'trial')} each`),
    element('ul', {}, axes.map((axis) => element('li', {}, `${inWords(axis.name)}: ${listed(axis.values)}`))),
  ];
}
