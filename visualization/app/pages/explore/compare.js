// The pinned results side by side.
import { element } from '../../dom.js';
import { openDraft } from '../../open.js';
import { call } from '../../server.js';
import { state, update } from '../../store.js';
import { count } from '../../words.js';
import { metricRows, settingRows, warnings } from './compare-table.js';
import { fanPanel } from './fans.js';
import { runLive } from './live.js';
import { pins, putFirst, removePin, renamePin } from './pins.js';

const HOW_TO_READ =
  "Under each result is its difference from the first option, with that difference's own 95% interval. " +
  'Options with one scenario and seed meet the same good and bad years, and are compared trial by trial. ' +
  'A difference in bold is larger than the error from the number of trials.';

export function compareView(levers) {
  const node = element('div', { id: 'compare', tabindex: -1 });
  const fan = fanPanel();
  let stopper = new AbortController();

  async function show() {
    stopper.abort();
    stopper = new AbortController();
    const { signal } = stopper;
    const status = element('p', { class: 'note' }, pins().length ? 'Fetching the pinned results…' : 'Nothing is pinned yet. Pin a result, move a lever, and pin again to see the two side by side.');
    const table = element('table', { id: 'options' }, element('thead', {}, element('tr', {}, element('td'), pins().map(heading))));
    const box = element('div', { class: 'scroll long', tabindex: 0, hidden: !pins().length }, table);
    fan.clear();
    node.replaceChildren(status, box);
    const options = [];
    for (const pin of pins()) {
      try {
        options.push(await optionOf(pin, status, signal));
      } catch (error) {
        signal.throwIfAborted();
        status.className = 'error';
        status.textContent = `"${pin.name}" can no longer be run. Restore it to mend it, or remove it. ${error.message}`;
        return;
      }
    }
    if (!options.length) return;
    const { rows } = await call('explore/compare', { keys: options.map(({ key }) => key) }, signal);
    table.append(...[settingRows(options), ...metricRows(rows, options.length)].filter(Boolean));
    status.replaceWith(...warnings(options).map((text) => element('p', { class: 'warning' }, text)));
    node.append(element('p', { class: 'note' }, options.length > 1 ? HOW_TO_READ : 'Move a lever and pin again to compare.'), fan.node);
    const drawFans = () => fan.draw(options.map(({ picture }) => picture), pins().map(({ name }) => name));
    table.addEventListener('change', drawFans);
    drawFans();
  }

  /** Levers are soon moved again. Other work is given up only once the user agrees, unless a pin holds it. */
  function restore(draft) {
    const { scenario, set } = state.draft;
    const holds = (other, target) => other.scenario === scenario && other.set[target] === set[target];
    const isSafe = (target) => (draft.scenario === scenario && levers.some(({ name }) => name === target)) || pins().some((pin) => holds(pin.draft, target));
    return Object.keys(set).every(isSafe) ? update({ draft }) : openDraft(draft);
  }

  function heading(pin, at) {
    const rename = ({ target }) => renamePin(at, (target.value = target.value.trim() || pins()[at].name));
    const action = (text, onclick) => element('button', { class: 'link', name: text, 'aria-label': `${text}: option ${at + 1}`, onclick }, text);
    const thenShow = (change) => () => {
      change(at);
      node.focus();
      return show();
    };
    return element(
      'th',
      { scope: 'col' },
      element('input', { type: 'text', value: pin.name, maxlength: 80, 'aria-label': `Name of option ${at + 1}`, onchange: rename }),
      element(
        'div',
        { class: 'row' },
        action('Restore', () => restore(pin.draft)),
        action('Remove', thenShow(removePin)),
        at > 0 && action('Put first', thenShow(putFirst)),
      ),
    );
  }
  return { node, show, stop: () => stopper.abort(), clear: fan.clear };
}

/** The server has most pins' results at hand, and runs any other again. */
async function optionOf(pin, status, signal) {
  const tell = ({ done, trials }) => (status.textContent = `Running "${pin.name}": ${done.toLocaleString('en-US')} of ${count(trials, 'trial')}`);
  const { key, picture } = await runLive(pin.draft, tell, signal);
  const { levers } = await call('explore/controls', pin.draft, signal);
  return { ...pin, key, picture, levers, changed: key !== pin.key };
}
