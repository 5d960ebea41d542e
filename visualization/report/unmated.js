// The share of females left unmated against the number of spawners, for a run or a comparison.

const FEWEST_YEARS = 10;

function addUnmated(parent, seen) {
  const often = seen.filter(({ years }) => years >= FEWEST_YEARS);
  const sizes = (often.length ? often : seen).map((size) => ({ ...size, x: Math.log2(size.spawners) }));
  const [all, noMale] = [colour('vermilion'), colour('blue')];
  const spawners = ({ fewest, most }) =>
    fewest === most ? readable(most) : `${readable(fewest)} to ${readable(most)}`;
  const curve = (share, style) =>
    line(
      sizes.map((size) => [size.x, share(size)]),
      style,
      { symbolSize: 6 },
    );
  const interval = sizes.map(({ x, share }) => [x, share.lower, share.upper]);
  const highest = largest(sizes.map(({ share }) => share.upper));
  addFigure(parent, {
    title: 'Females left unmated, against the number of spawners',
    keys: [
      { label: 'Found no male, with 95% interval', color: all, type: 'solid' },
      { label: 'No male came to her beach all year', color: noMale, type: 'dashed' },
    ],
    caption:
      'All trials and years together. Between the two curves are the females whose beach had a ' +
      'male, but not on their days.' +
      (sizes.length < seen.length ? ` Sizes seen under ${FEWEST_YEARS} times are left out.` : ''),
    option: {
      xAxis: xAxis('Spawners on the beaches in the year, both sexes (log scale)', (x) => tick(2 ** x), {
        min: Math.floor(sizes[0].x),
        max: Math.floor(sizes.at(-1).x) + 1,
        interval: 1,
      }),
      yAxis: yAxis('Share of females', percentTick, { min: 0, max: highest > 0.8 ? 1 : null }),
      tooltip: tooltip('axis', ([{ value }]) => {
        const size = sizes.find((each) => each.x === value[0]);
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
        reach(sizes[0].x, [0.01, highest]),
      ],
    },
  });
}
