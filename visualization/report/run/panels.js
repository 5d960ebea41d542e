// Small panels: every stock under its group, and the genetics of one stock.

const GENETICS = [
  { quantity: 'inbreeding', title: 'Inbreeding', axis: 'Mean F' },
  { quantity: 'heterozygosity', title: 'Heterozygosity kept', axis: "Share of the founders'" },
  { quantity: 'founderAlleles', title: 'Founder alleles kept', axis: 'Alleles at a locus' },
  { quantity: 'effectiveSize', title: 'Effective population size', axis: 'Ne' },
];

const HATCHERY = [
  { quantity: 'PNI', title: 'Proportionate natural influence', axis: 'PNI' },
  { quantity: 'pNOB', title: 'Natural-origin share of the brood', axis: 'pNOB' },
  { quantity: 'pHOS', title: 'Hatchery share of spawners', axis: 'True pHOS' },
  { quantity: 'effectivePHOS', title: 'The same, weighted by success', axis: 'Effective pHOS' },
  { quantity: 'apparentPHOS', title: 'Marked share of spawners', axis: 'Apparent pHOS' },
  { quantity: 'releases', title: 'Releases', axis: 'Fry and smolts' },
  { quantity: 'hatcherySurplus', title: 'Surplus at the hatchery', axis: 'Adults' },
  { quantity: 'weirRemovals', title: 'Removed at the weir', axis: 'Adults' },
];

const STRAYS = [
  { quantity: 'straysIn', title: 'Strays in', axis: 'Adults' },
  { quantity: 'straysOut', title: 'Strays out', axis: 'Adults' },
];

const unitNamed = (name, kind) =>
  DATA.units.find((each) => each.unit === name && each.kind === kind);

/** A group may share its name with a stock. */
const nameOf = ({ unit, kind }) =>
  kind === 'GROUPS' && !unit.endsWith(' group') ? `${unit} group` : unit;

const countsOf = ({ unit, kind }, quantity) =>
  DATA.observed.find(
    (each) => kind === 'STOCKS' && each.stock === unit && each.quantity === quantity,
  )?.years ?? [];

function addSmallFan(panels, title, series, more, axis = {}) {
  const option = fanOption(series, more);
  Object.assign(option.yAxis, { splitNumber: 2 }, axis);
  option.grid = { right: 16, top: 8, bottom: 44 };
  addFigure(panels, { title, option });
}

function addUnitPanels(section, units) {
  const panels = element('div.panels.small');
  section.append(panels);
  for (const unit of units) {
    addSmallFan(panels, nameOf(unit), seriesOf(unit, unit.headline), {
      limits: unit.thresholds.map(({ value }) => ({ value, label: '' })),
      counts: countsOf(unit, unit.headline),
    });
  }
}

function showOverview() {
  const section = byId('overview');
  const counted = DATA.units.some((unit) => countsOf(unit, unit.headline).length);
  section.append(
    element('h2', DATA.groups.length ? 'Every stock, by group' : 'Every stock'),
    element('p.note', 'Each panel has its own scale. Dashed lines are the limits in its metrics.'),
    legendOf([...FAN_KEYS, counted && COUNT_KEY]),
    element('p'),
  );
  if (!DATA.groups.length) addUnitPanels(section, DATA.units);
  for (const { name, stocks } of DATA.groups) {
    const group = unitNamed(name, 'GROUPS');
    const members = stocks.map((stock) => unitNamed(stock, 'STOCKS'));
    section.append(element('h3.group', nameOf(group)));
    // The total of a group of one would only repeat its stock.
    addUnitPanels(section, members.length > 1 ? [group, ...members] : members);
  }
}

const straysOf = (unit) =>
  STRAYS.filter(({ quantity }) => unit.kind === 'STOCKS' && seriesOf(unit, quantity));

function addStrayPanels(section, unit) {
  const panels = element('div.panels.small');
  section.append(
    element('p.note', 'Adults that join or leave this stock once they are past the fisheries.'),
    legendOf(FAN_KEYS),
    element('p'),
    panels,
  );
  for (const { quantity, title, axis } of straysOf(unit)) {
    addSmallFan(panels, title, { ...seriesOf(unit, quantity), label: axis }, {});
  }
}

const geneticsOf = (unit) =>
  GENETICS.filter(({ quantity }) => unit.kind === 'STOCKS' && seriesOf(unit, quantity));

/** The place for small fans of quantities that only living fish have. */
function addFanPanels(section, lead = '') {
  const panels = element('div.panels.small');
  panels.style.gridTemplateColumns = 'repeat(auto-fit, minmax(min(100%, 300px), 1fr))';
  section.append(
    element(
      'p.note',
      `${lead}A year counts only the trials that have a value in it. Trials that have died out drop ` +
        'away, so late years describe the survivors.',
    ),
    legendOf(FAN_KEYS),
    element('p'),
    panels,
  );
  return panels;
}

/** Every stock has a pHOS, if only of 0, so that alone shows no programme. */
function hatcheryOf(unit) {
  const shown = HATCHERY.filter(({ quantity }) => unit.kind === 'STOCKS' && seriesOf(unit, quantity));
  return shown.some(({ quantity }) => quantity === 'pNOB' || quantity === 'apparentPHOS') ? shown : [];
}

function addQuantityPanels(section, unit, shown) {
  const panels = addFanPanels(section);
  for (const { quantity, title, axis } of shown) {
    addSmallFan(panels, title, { ...seriesOf(unit, quantity), label: axis }, {});
  }
}
