// A run's answer, fan, metrics and caveats, as its report would give them.
import { element } from '../../dom.js';
import { fanPanel } from './fans.js';

/** More sentences than this would push the fan out of sight, so the rest follow it. */
const SENTENCES_ABOVE = 3;

export const standingMark = ({ standing, standingText }) =>
  standingText ? element('span', { class: `standing ${standing}` }, standingText) : null;

export function resultPanel() {
  const answer = element('section', { id: 'answer', 'aria-label': 'The answer' });
  const fan = fanPanel();
  const rest = element('div', { id: 'rest-of-answer' });
  const caveats = element('aside', { id: 'caveats' });
  const metrics = element('div', { id: 'metrics', class: 'scroll long', tabindex: 0 });
  const note = element('p', { class: 'note' }, 'A trial is one possible future. The 95% interval shows only the error from running a limited number of trials, not mistakes in the assumptions.');
  const node = element('div', { id: 'result', hidden: true }, answer, fan.node, rest, caveats, metrics, note);

  function draw(picture) {
    node.hidden = false;
    const sentences = picture.answer.map((text, at) => element('p', { class: at === 0 && 'lead' }, text));
    answer.className = picture.tone;
    answer.replaceChildren(...sentences.slice(0, SENTENCES_ABOVE));
    rest.replaceChildren(...sentences.slice(SENTENCES_ABOVE));
    caveats.hidden = !picture.caveats.length;
    caveats.replaceChildren(element('h2', {}, 'Before you act on this'), element('ul', {}, picture.caveats.map((text) => element('li', {}, text))));
    metrics.hidden = !picture.metrics.length;
    metrics.replaceChildren(metricTable(picture.metrics));
    fan.draw([picture]);
  }
  return { node, draw, clear: fan.clear };
}

function metricTable(rows) {
  const hasUnits = new Set(rows.map((row) => row.unit)).size > 1;
  const hasTargets = rows.some((row) => row.target);
  const number = { class: 'number' };
  const head = element(
    'tr',
    {},
    hasUnits && element('th', {}, 'Stock or group'),
    element('th', {}, 'Metric'),
    element('th', number, 'Estimate'),
    element('th', number, '95% interval'),
    hasTargets && element('th', {}, 'Target'),
  );
  const line = (row) =>
    element(
      'tr',
      {},
      hasUnits && element('td', {}, row.unit),
      element('td', {}, row.description),
      element('td', number, element('b', {}, row.value), element('small', {}, row.basis)),
      element('td', number, row.interval),
      hasTargets && element('td', {}, `${row.target} `, standingMark(row)),
    );
  return element('table', {}, element('thead', {}, head), element('tbody', {}, rows.map(line)));
}
