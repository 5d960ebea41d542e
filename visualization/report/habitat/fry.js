// Fry against female spawners where females compete for redd sites, beside a ceiling.

function addFryCurve(parent, { stock, sites, perFemale, classes }) {
  const blue = colour('blue');
  const ink = colour('ink');
  const most = classes.at(-1).females;
  const ceiling = [0, Math.min(sites, most), most].map((females) => [
    females,
    perFemale * Math.min(females, sites),
  ]);
  addFigure(parent, {
    title: `${stock}, with ${readable(sites)} redd sites`,
    keys: [
      { label: 'Competing for gravel: mean, and 90% of broods', color: blue, type: 'solid' },
      { label: 'A ceiling, as in Godbout et al. (2004)', color: ink, type: 'dashed' },
    ],
    caption:
      `Under the ceiling each of the first ${readable(sites)} females leaves ${readable(perFemale)} fry, ` +
      "by the scenario's mean rates, and the rest leave none. Agents fall short of it even with sites " +
      'to spare if they crowd one beach, dig up redds or take poor sites. Each dot is the ' +
      'broods of about one size, from all trials and years. The file fry.csv has them.',
    option: {
      xAxis: xAxis('Female spawners', tick),
      grid: { left: 90 },
      yAxis: yAxis('Fry', tick, { min: 0, nameGap: 74 }),
      tooltip: tooltip('item', ({ dataIndex }) => {
        const size = classes[dataIndex];
        return [
          `${readable(size.females)} females, in ${readable(size.broods)} broods`,
          `${readable(size.fry)} fry (${readable(size.p05)} to ${readable(size.p95)})`,
          `${readable(size.ceiling)} under the ceiling`,
        ];
      }),
      series: [
        line(
          classes.map(({ females, fry }) => [females, fry]),
          { color: blue, width: 2 },
          { symbolSize: 6, z: 4 },
        ),
        line(ceiling, { color: ink, width: 1.5, type: 'dashed' }, { silent: true }),
        band(
          classes.map(({ females, p05, p95 }) => [females, p05, p95]),
          blue,
          0.2,
        ),
        reach(
          0,
          classes.map(({ p95 }) => p95),
        ),
      ],
    },
  });
}

function showFry(curves) {
  const drawn = curves.filter(({ classes }) => classes.length);
  const section = refill(byId('fry'), drawn.length ? element('h2', 'Fry against spawners') : []);
  drawn.forEach((curve) => addFryCurve(section, curve));
}
