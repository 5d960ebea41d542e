// Two results against each other as a lever moves, with the run's own setting marked.

function showTradeOff(section, { lever, meaning, gain, risk, marks }) {
  section.append(element('h2', `The trade-off: ${gain.name} against ${risk.name}`));
  const point = (mark) => [mark.gain.estimate.value, mark.risk.estimate.value];
  const drawn = marks.filter((mark) => point(mark).every(isNumber));
  const whiskers = drawn.flatMap((mark) => {
    const [x, y] = point(mark);
    const ends = ({ estimate }) => [estimate.lower, estimate.upper];
    return [ends(mark.gain).map((end) => [end, y]), ends(mark.risk).map((end) => [x, end])];
  });
  const dots = drawn.map((mark) => ({
    value: point(mark),
    symbolSize: mark.own ? 15 : 8,
    itemStyle: { color: colour(mark.own ? 'vermilion' : 'blue'), opacity: 1 },
    label: { formatter: () => mark.value, fontWeight: mark.own ? 700 : 400 },
  }));
  addFigure(section, {
    keys: [
      { label: 'This run', color: colour('vermilion'), type: 'dot' },
      { label: `Other values of ${lever}`, color: colour('blue'), type: 'dot' },
      { label: '95% intervals', color: colour('grey'), type: 'solid' },
    ],
    caption:
      `Across: ${gain.description}. Up: ${risk.description}. Each point is labelled with its ` +
      `${lever} (${meaning}), and all meet the same random numbers.`,
    height: 420,
    option: {
      grid: { right: 32, top: 30 },
      xAxis: metricAxis(xAxis, gain.name, gain.scale),
      yAxis: metricAxis(yAxis, risk.name, risk.scale),
      tooltip: tooltip('item', ({ dataIndex }) => [
        `${lever} ${drawn[dataIndex].value}`,
        `${gain.name}: ${drawn[dataIndex].gain.value}`,
        `${risk.name}: ${drawn[dataIndex].risk.value}`,
      ]),
      series: [
        ...whiskers
          .filter((ends) => ends.flat().every(isNumber))
          .map((ends) => line(ends, { color: colour('grey'), width: 1.5 }, { silent: true })),
        line(drawn.map(point), { color: colour('blue') }, { silent: true }),
        {
          type: 'scatter',
          data: dots,
          z: 5,
          label: { ...LABEL, ...HALO, show: true, position: 'top', offset: [-12, 0] },
        },
      ],
    },
  });
  const cell = ({ value, interval }) => withSmall(value, interval);
  const rows = marks.map((mark) => [
    mark.own ? element('b', `${mark.value} (this run)`) : mark.value,
    cell(mark.gain),
    cell(mark.risk),
  ]);
  section.append(table([lever, gain.name, risk.name], rows, 1));
}
