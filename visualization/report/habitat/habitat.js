// The report of a habitat search: the critical capacities, then one setting in detail.

function showSetting(at) {
  const setting = DATA.settings[at];
  const sentences = DATA.settings.length > 1 ? setting.answer : [];
  const panels = element('div.panels');
  refill(
    byId('curves'),
    element('h2', `Each target against ${DATA.noun}`),
    sentences.map((sentence) => element('p', sentence)),
    panels,
  );
  setting.points[0].metrics.forEach((_, index) => addCurve(panels, setting, index));
  refill(byId('actions'), setting.actions.length ? actionsSection(setting) : []);
  showFry(setting.fry);
  refill(byId('sets'), setting.sets ? setsSection(setting.sets) : []);
  refill(byId('beach-losses'), setting.losses.length ? lossesSection(setting.losses) : []);
}

function showCritical() {
  const section = refill(byId('critical'), element('h2', capitalised(DATA.sought)));
  addBars(section);
  const row = ({ values, capacity, spawners, interval }) => [
    ...values,
    isNumber(capacity) ? element('b', readable(spawners.value)) : 'none is enough',
    interval,
    isNumber(capacity) && tick(capacity),
  ];
  const headings = [...DATA.axes, CAPACITY_TITLE, '95% interval', `Lever ${DATA.lever}`];
  section.append(table(headings, DATA.settings.map(row), DATA.axes.length));
}

if (DATA.settings.length > 1) showCritical();
const names = DATA.settings.map(({ name }) => name);
refill(byId('setting-picker'), picker('Setting', names, 0, showSetting));
if (names.length) showSetting(0);
if (DATA.stages.length) showStages();
