// What each action is worth in habitat.

function actionsSection(setting) {
  const { before } = setting.actions[0].changes;
  const needed = ({ spawners: { value }, interval }) =>
    isNumber(value) ? withSmall(element('b', readable(value)), interval) : 'none found';
  const saving = ({ value, lower, upper }) => {
    const [from, to] = [lower, upper].map(readable);
    const open = isNumber(upper) ? `up to ${to}` : 'no interval';
    const interval = !isNumber(lower) ? open : isNumber(upper) ? `${from} to ${to}` : `${from} and up`;
    return isNumber(value) ? withSmall(readable(value), interval) : '';
  };
  const row = (action) => [
    capitalised(action.name),
    needed(action),
    saving(action.saved),
    verdictOf(action.changes.after),
    ...withChanges(action.changes),
  ];
  const baseline = [
    element('b', 'None'),
    needed(setting),
    '',
    verdictOf(before),
    ...before.metrics.map(withInterval),
  ];
  const headings = [
    'Action',
    withSmall(CAPACITY_TITLE, 'least that is viable'),
    withSmall('Saved', 'by the action'),
    withSmall('Verdict', 'habitat as it is'),
    ...metricHeadings(before),
  ];
  return [
    element('h2', 'What each action is worth'),
    element(
      'p.note',
      'The search is repeated with each action on its own, in the same trials. ',
      `The verdict and the metrics are at the scenario's own ${DATA.noun}. Under each metric is `,
      'its change, paired trial by trial, with the 95% interval of the change.',
    ),
    table(headings, [baseline, ...setting.actions.map(row)], 1),
  ];
}
