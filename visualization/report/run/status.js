// The chance of each zone of rapid status, year by year.

const zoneQuantity = ({ label }) => `status${label}`;
const isZone = ({ quantity }) => ZONES.some((zone) => zoneQuantity(zone) === quantity);

function addStatus(section, unit) {
  const zones = ZONES.map((zone) => ({ ...zone, shares: meansOf(unit, zoneQuantity(zone)) }));
  addFigure(section, {
    keys: zones,
    caption:
      'The share of trials in each Wild Salmon Policy zone, red at the foot, judged from the true ' +
      'spawners. White is too few years for a status. A rapid status is not an official ' +
      'integrated assessment.',
    height: 280,
    option: {
      xAxis: yearAxis({ boundaryGap: true }),
      yAxis: yAxis('Trials (%)', percentTick, { min: 0, max: 1 }),
      tooltip: tooltip('axis', ([{ dataIndex }]) => [
        String(YEARS[dataIndex]),
        ...zones.map(({ label, shares }) => `${label}: ${percent(shares[dataIndex])}`),
      ]),
      series: zones.map(({ color, shares }) => ({ type: 'bar', stack: 'all', color, data: shares })),
    },
  });
}
