// The report of one run: the sections that follow the stock or group chosen.

const spawnerView = { log: false };
const quantityView = { log: false, quantity: null };

/** Empties a section, and if it has something to show, heads it and lets `fill` add the rest. */
function showSection(id, unit, heading, wanted, fill) {
  const section = refill(byId(id));
  if (!wanted) return;
  section.append(element('h2', DATA.units.length > 1 ? `${heading}: ${unit.unit}` : heading));
  fill(section);
}

/** One line for each value, named for every metric that has a limit there. */
function limitsOf({ thresholds }) {
  return distinct(thresholds.map(({ value }) => value))
    .sort((a, b) => a - b)
    .map((value) => {
      const here = thresholds.filter((each) => each.value === value);
      const more = here.length > 1 ? ` and ${here.length - 1} more` : '';
      return { value, label: `${here[0].metric}: ${here[0].label}${more}` };
    });
}

function addQuantities(section, others) {
  const holder = element('div');
  const draw = (at) => {
    quantityView.quantity = others[at].quantity;
    const caption = `The spread of ${others[at].label} over the trials in each year.`;
    addFan(refill(holder), others[at], quantityView, { caption });
  };
  const chosen = Math.max(
    0,
    others.findIndex((each) => each.quantity === quantityView.quantity),
  );
  const labels = others.map((each) => capitalised(each.label));
  section.append(element('div.controls', picker('Quantity', labels, chosen, draw)), holder);
  draw(chosen);
}

function showUnit(at) {
  const unit = DATA.units[at];
  const headline = seriesOf(unit, unit.headline);
  const stages = unit.losses.filter((stage) => leaving(stage) > 0);
  const others = unit.series.filter((each) => each !== headline);
  showSection('spawners', unit, `${capitalised(headline.label)} over time`, true, (section) =>
    addFan(section, headline, spawnerView, {
      caption:
        'Each thin line is one possible future; the bands show where most trials lie in each year.',
      trials: unit.sampleTrials,
      limits: limitsOf(unit),
    }),
  );
  showSection('risk', unit, 'Chances by year', unit.risks.length, (section) =>
    addRisks(section, unit.risks),
  );
  showSection('beaches', unit, 'Beaches', beachesOf(unit).length, (section) =>
    addBeaches(section, unit),
  );
  showSection('stock-types', unit, 'Wild and hatchery spawners', true, (section) =>
    addStockTypes(section, unit),
  );
  showSection('losses', unit, 'Where fish are lost', stages.length, (section) =>
    addLosses(section, stages),
  );
  showSection('quantities', unit, 'Other quantities by year', others.length, (section) =>
    addQuantities(section, others),
  );
}

function showOverview() {
  const panels = element('div.panels.small');
  byId('overview').append(
    element('h2', 'Every stock and group'),
    element('p.note', 'Each panel has its own scale. Dashed lines are the limits in its metrics.'),
    element('div.legend', FAN_KEYS.map(legendEntry)),
    element('p'),
    panels,
  );
  for (const unit of DATA.units) {
    const limits = unit.thresholds.map(({ value }) => ({ value, label: '' }));
    const option = fanOption(seriesOf(unit, unit.headline), { limits });
    option.yAxis.splitNumber = 2;
    option.grid = { left: 76, right: 16, top: 8, bottom: 44 };
    addFigure(panels, { title: unit.unit, option });
  }
}

if (DATA.units.length > 1) showOverview();
refill(
  byId('unit-picker'),
  picker(
    'Stock or group',
    DATA.units.map(({ unit }) => unit),
    0,
    showUnit,
  ),
);
if (DATA.units.length) showUnit(0);
