// The share of females left unmated against the number of spawners, for a run or a comparison.

function addUnmated(parent, sizes) {
  const [all, noMale] = [colour('vermilion'), colour('blue')];
  const spawners = ({ fewest, most }) =>
    fewest === most ? readable(most) : `${readable(fewest)} to ${readable(most)}`;
  const curve = (share, style) =>
    line(
      sizes.map((size) => [size.spawners, share(size)]),
      style,
      { symbolSize: 6 },
    );
  const interval = sizes.map(({ spawners: x, share }) => [x, share.lower, share.upper]);
  const highest = largest(sizes.map(({ share }) => share.upper));
  addFigure(parent, {
    title: 'Females left unmated, against the number of spawners',
    keys: [
      { label: 'Found no male, with 95% interval', color: all, type: 'solid' },
      { label: 'No male came to her beach all year', color: noMale, type: 'dashed' },
    ],
    caption:
      'All trials and years together. Between the two curves are the females whose beach had a ' +
      'male, but not on their days.',
    option: {
      xAxis: xAxis('Spawners on the beaches in the year, both sexes (log scale)', tick, {
        type: 'log',
        logBase: 2,
        min: 2 ** Math.floor(Math.log2(sizes[0].fewest)),
        max: Math.max(2, sizes.at(-1).most),
      }),
      yAxis: yAxis('Share of females', percentTick, { min: 0, max: highest > 0.8 ? 1 : null }),
      tooltip: tooltip('axis', ([{ value }]) => {
        const size = sizes.find((each) => each.spawners === value[0]);
        return [
          `${spawners(size)} spawners, in ${readable(size.years)} years`,
          `Unmated: ${percent(size.share.value)}`,
          `No male all year: ${percent(size.withoutMale)}`,
        ];
      }),
      series: [
        curve(({ share }) => share.value, { color: all }),
        curve(({ withoutMale }) => withoutMale, { color: noMale, type: 'dashed', width: 2 }),
        band(interval, all, 0.15),
        reach(sizes[0].spawners, [0.01, highest]),
      ],
    },
  });
}
