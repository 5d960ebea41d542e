// The scenarios to pick from, in groups.
import { element } from '../../dom.js';
import { openScenario } from '../../open.js';
import { state } from '../../store.js';

function offer({ scenario, title, description }) {
  return element(
    'button',
    { class: 'offer', name: scenario, title: description || null, 'aria-current': String(scenario === state.draft.scenario), onclick: () => openScenario(scenario) },
    element('b', {}, title || scenario),
    element('span', { class: 'note' }, description),
    Boolean(title) && element('code', {}, scenario),
  );
}

/** A section for each group. A group's heading is its name, then a colon and what it is for. */
export function groups(offers, where = '') {
  return [...new Set(offers.map(({ group }) => group))].map((group) => {
    const [name, purpose = where] = group.split(': ');
    return element(
      'section',
      {},
      element('h2', {}, name, ' ', element('span', { class: 'note' }, purpose)),
      element('div', { class: 'offers' }, offers.filter((each) => each.group === group).map(offer)),
    );
  });
}
