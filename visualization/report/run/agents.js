// What only agents show: the run against the river, how adults' lives ended, and their traits.

const TRAITS = [
  { quantity: 'runDay', mechanism: 'timing', title: 'Run day at the fishery', axis: 'Date' },
  { quantity: 'length', mechanism: 'length', title: 'Length of adults', axis: 'Length (mm)' },
  { quantity: 'smoltMass', mechanism: 'growth', title: 'Mass of smolts', axis: 'Mass (g)' },
  { quantity: 'emergenceDay', mechanism: 'incubation', title: 'Emergence of fry', axis: 'Date' },
];

const dateOf = (day) =>
  new Date(2001, 0, Math.round(day)).toLocaleDateString('en-GB', { day: 'numeric', month: 'short' });

const adultsOf = ({ unit, kind }) =>
  DATA.adults.find((each) => kind === 'STOCKS' && each.unit === unit);

const hasRunTiming = (adults) => adults?.timing[0]?.days.some(({ atMouth }) => atMouth > 0);

function addPanels(section) {
  return section.appendChild(element('div.panels'));
}

/** Curves are { label, days, field, color, type }. Those of fish are filled, and read on the left. */
function addSeason(panels, { title, caption, season, fish, water, waterAxis }) {
  const points = ({ days, field }) =>
    days.filter(({ day }) => day >= season[0] && day <= season[1]).map((d) => [d.day, d[field]]);
  const drawn = (curve, more) => line(points(curve), { color: curve.color, type: curve.type }, more);
  const valueOn = ({ days, field }, at) => days.find(({ day }) => day === at)[field];
  addFigure(panels, {
    title,
    caption,
    keys: [...fish, ...water],
    option: {
      grid: { right: water.length ? 64 : 24 },
      xAxis: xAxis('Date', dateOf, { min: season[0], max: season[1], interval: season[1] - season[0] > 150 ? 45 : 30 }),
      yAxis: [
        yAxis('Share of the run a day', percentTick),
        yAxis(waterAxis, tick, { show: water.length > 0, nameGap: 42, splitLine: { show: false } }),
      ],
      tooltip: tooltip('axis', ([{ value }]) => [
        dateOf(value[0]),
        ...fish.map((curve) => `${curve.label}: ${percent(valueOn(curve, value[0]))} a day`),
        ...water.map((curve) => `${curve.label}: ${readable(valueOn(curve, value[0]))}`),
      ]),
      series: [
        ...fish.map((curve) => drawn(curve, { areaStyle: { opacity: 0.12 } })),
        ...water.map((curve) => drawn(curve, { yAxisIndex: 1 })),
      ],
    },
  });
}

function addRunTiming(section, { timing: [all, first, last], mechanisms }) {
  const panels = addPanels(section);
  const busy = [all, first, last]
    .flatMap(({ days }) => days.filter((each) => each.atMouth + each.goingUp > 1e-4))
    .map(({ day }) => day);
  const season = [Math.max(1, smallest(busy) - 10), Math.min(365, largest(busy) + 10)];
  const has = (field) => isNumber(all.days[0][field]);
  const curve = (label, { days }, field, color, type = 'solid') => ({
    label,
    days,
    field,
    color: colour(color),
    type,
  });
  const firstAndLast = (label, field, color) =>
    (first.years === last.years ? [last] : [first, last]).map((span) =>
      curve(`${label}, ${span.years}`, span, field, color, span === last ? 'solid' : 'dashed'),
    );
  addSeason(panels, {
    title: `Entering the river${has('temperature') ? ', and its temperature' : ''}`,
    caption: 'The first years and the last. Fish are pooled over trials, so large runs count most.',
    season,
    fish: firstAndLast('Adults', 'goingUp', 'blue'),
    water: has('temperature') ? firstAndLast('River', 'temperature', 'vermilion') : [],
    waterAxis: 'Mean temperature (°C)',
  });
  if (!mechanisms.includes('waiting')) return;
  addSeason(panels, {
    title: 'Waiting at the mouth, and the flow',
    caption: 'All years. Fish that come at low water go up later, or die at the mouth.',
    season,
    fish: [curve('Reach the mouth', all, 'atMouth', 'orange'), curve('Go up', all, 'goingUp', 'blue')],
    water: [curve('Flow', all, 'flow', 'green')],
    waterAxis: 'Mean flow (m³/s)',
  });
}

function addAdults(section, { outcomes, unmated }) {
  const panels = addPanels(section);
  const total = outcomes.reduce((sum, { adults }) => sum + adults, 0);
  const bar = ({ cause, adults }) => ({
    value: adults / total,
    itemStyle: { color: colour({ spawned: 'green', caught: 'orange', 'broodstock or captive': 'sky' }[cause] ?? 'vermilion') },
  });
  addFigure(panels, {
    title: 'Where and why their lives ended',
    caption: `Every fish that matured, in the order of the journey: ${readable(total)} in a mean trial.`,
    option: {
      grid: { left: 225, right: 48, top: 8 },
      xAxis: xAxis('Share of adults', percentTick, { splitNumber: 3 }),
      yAxis: yAxis('', String, {
        type: 'category',
        inverse: true,
        data: outcomes.map(({ place, cause }) => `${place}: ${cause}`),
        axisLabel: { ...LABEL, interval: 0 },
      }),
      series: [
        {
          type: 'bar',
          barMaxWidth: 24,
          data: outcomes.map(bar),
          label: { ...LABEL, show: true, position: 'right', formatter: ({ value }) => percent(value) },
        },
      ],
    },
  });
  if (unmated.length) addUnmated(panels, unmated);
}

const traitsOf = (unit) =>
  TRAITS.filter(
    ({ quantity, mechanism }) =>
      adultsOf(unit)?.mechanisms.includes(mechanism) && seriesOf(unit, quantity),
  );

function addTraits(section, unit) {
  const panels = addFanPanels(section, "Each trial gives the mean of that year's fish. ");
  for (const { quantity, title, axis } of traitsOf(unit)) {
    const series = { ...seriesOf(unit, quantity), label: axis };
    const dates = axis === 'Date' && { axisLabel: { color: colour('muted'), formatter: dateOf } };
    addSmallFan(panels, title, series, {}, { scale: true, splitNumber: 3, ...dates });
  }
}
