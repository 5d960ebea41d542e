// The report of one run: the sections that follow the stock or group chosen.

const spawnerView = { log: false };
const quantityView = { log: false, quantity: null };

function addQuantities(section, unit, others) {
  const earlier = others.findIndex((each) => each.quantity === quantityView.quantity);
  const labels = others.map((each) => capitalised(each.label));
  addChoice(section, 'Quantity', labels, Math.max(0, earlier), (at, holder) => {
    quantityView.quantity = others[at].quantity;
    const caption = `The spread of ${others[at].label} over the trials in each year.`;
    const counts = countsOf(unit, others[at].quantity);
    addFan(holder, others[at], quantityView, { caption, counts });
  });
}

function showUnit(at) {
  const unit = DATA.units[at];
  const headline = seriesOf(unit, unit.headline);
  const stages = unit.losses.filter((stage) => leaving(stage) > 0);
  const others = unit.series.filter((each) => each !== headline && !isZone(each));
  // Empties a section, and if it has something to show, heads it and lets `fill` add the rest.
  const show = (id, heading, wanted, fill, ...more) => {
    const section = refill(byId(id));
    if (!wanted) return;
    section.append(element('h2', DATA.units.length > 1 ? `${heading}: ${nameOf(unit)}` : heading));
    fill(section, ...more);
  };
  show('spawners', `${capitalised(headline.label)} over time`, true, addFan, headline, spawnerView, {
    caption:
      'Each thin line is one possible future; the bands show where most trials lie in each year.',
    trials: unit.sampleTrials,
    limits: limitsOf(unit),
    counts: countsOf(unit, unit.headline),
  });
  show('status', 'Rapid status by year', unit.series.some(isZone), addStatus, unit);
  show('risk', 'Chances by year', unit.risks.length, addRisks, unit.risks);
  const adults = adultsOf(unit);
  show('timing', 'Run timing and the river', hasRunTiming(adults), addRunTiming, adults);
  show('adults', 'What became of the adults', adults?.outcomes.length, addAdults, adults);
  show('traits', 'Trait means over the years', traitsOf(unit).length, addTraits, unit);
  show('genetics', 'Genetics', geneticsOf(unit).length, addQuantityPanels, unit, geneticsOf(unit));
  show('strays', 'Straying', straysOf(unit).length, addStrayPanels, unit);
  show('hatchery', 'The hatchery programme', hatcheryOf(unit).length, addQuantityPanels, unit, hatcheryOf(unit));
  show('managers', 'What the managers believed', isMonitored(unit), addManagers, unit);
  show('beaches', 'Beaches', beachesOf(unit).length, addBeaches, unit);
  show('stock-types', 'Wild and hatchery spawners', true, addStockTypes, unit);
  show('losses', 'Where fish are lost', stages.length, addLosses, stages);
  show('quantities', 'Other quantities by year', others.length, addQuantities, unit, others);
}

/** The counts of each stock over the fan of what was counted, which may not be its headline. */
function showObserved() {
  byId('observed').append(element('h2', 'Real counts against the trials'));
  const view = { log: true };
  const stocks = DATA.observed.map(({ stock }) => stock);
  addChoice(byId('observed'), 'Stock counted', stocks, 0, (at, holder) => {
    const { stock, quantity, years } = DATA.observed[at];
    const series = seriesOf(unitNamed(stock, 'STOCKS'), quantity);
    const label = quantity === 'spawners' ? 'spawners, both sexes' : series.label;
    const caption = `${stock}: each dot is a real count of ${label}.`;
    addFan(holder, { ...series, label }, view, { caption, counts: years });
  });
}

if (DATA.observed.length) showObserved();
if (DATA.tradeOff) showTradeOff(byId('trade-off'), DATA.tradeOff);
if (DATA.units.length > 1) showOverview();
refill(byId('unit-picker'), picker('Stock or group', DATA.units.map(nameOf), 0, showUnit));
if (DATA.units.length) showUnit(0);
