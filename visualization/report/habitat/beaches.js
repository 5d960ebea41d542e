// The minimal viable sets, and what losing each beach does.

const verdictOf = ({ standing, verdict }) => standingMark(standing, verdict);
const withInterval = ({ text, interval }) => withSmall(text, interval);

const metricHeadings = ({ metrics }) =>
  metrics.map(({ result, target }) =>
    withSmall(unitPrefix(result, metrics) + result.metric, target && `target ${target}`),
  );

function setsSection({ minimal, possible, tried, closeMisses, trials }) {
  const priced = minimal.some(({ cost }) => isNumber(cost));
  const row = ({ kept, restored, actions, cost, judged }) => [
    ...[kept, restored, actions].map((names) => names.join(', ') || '–'),
    verdictOf(judged),
    ...(priced ? [isNumber(cost) ? element('b', readable(cost)) : 'not given'] : []),
    ...judged.metrics.map(withInterval),
  ];
  const headings = ['Keep', 'Restore', 'Do', 'Verdict', ...(priced ? ['Cost'] : [])];
  return [
    element('h2', 'Minimal viable sets of beaches and actions'),
    element(
      'p.note',
      `Each set meets every target at the scenario's own ${DATA.lever}, with every other beach `,
      'closed, and no smaller part of it does. ',
      `Of ${readable(possible)} sets, ${readable(tried)} needed trying, with up to ${readable(trials)} trials each. `,
      closeMisses > 0 &&
        `Not listed: ${readable(closeMisses)} that missed by less than Monte Carlo error. `,
      'For firmer verdicts, raise --trials and habitat.beachTrials.',
    ),
    minimal.length
      ? table([...headings, ...metricHeadings(minimal[0].judged)], minimal.map(row), 4)
      : element('p', 'No set is viable.'),
  ];
}

function changeText({ value, lower, upper }, { scale }) {
  const isShare = scale === 'PROPORTION';
  const signed = (change) =>
    (isShare ? 100 * change : change).toLocaleString('en-US', {
      signDisplay: 'exceptZero',
      maximumSignificantDigits: 2,
    });
  if (!isNumber(value)) return '';
  const interval = isNumber(lower) ? ` (${signed(lower)} to ${signed(upper)})` : '';
  return `${signed(value)}${isShare ? ' points' : ''}${interval}`;
}

const withChanges = ({ after, differences }) =>
  after.metrics.map(({ text, result }, at) => withSmall(text, changeText(differences[at], result)));

function lossesSection(losses) {
  const [{ changes: { before }, trials }] = losses;
  const row = ({ beach, changes }) => [beach, verdictOf(changes.after), ...withChanges(changes)];
  const baseline = [element('b', 'None'), verdictOf(before), ...before.metrics.map(withInterval)];
  return [
    element('h2', 'What losing each beach does'),
    element(
      'p.note',
      `Each beach in turn is closed from the first year, in the same ${readable(trials)} trials. `,
      'Under each value is its change, paired trial by trial, with the 95% interval of the change.',
    ),
    table(['Beach lost', 'Verdict', ...metricHeadings(before)], [baseline, ...losses.map(row)], 2),
  ];
}
