// A stock's beaches: how full each is, and the fry that each gives.

const beachesOf = (stock) =>
  DATA.beaches
    .filter((beach) => beach.stock === stock.unit)
    .map(({ name, result }) => ({ ...result, name }));

function addBeachUse(section, beaches) {
  const panels = element('div.panels.small');
  panels.style.gridTemplateColumns = 'repeat(auto-fill, minmax(min(100%, 280px), 1fr))';
  const roomKey = { label: 'Room for females (mean)', color: colour('vermilion'), type: 'dashed' };
  section.append(
    element('h3', 'Female spawners against the room on each beach'),
    legendOf([...FAN_KEYS, roomKey]),
    element('p'),
    panels,
  );
  const room = (beach) => meansOf(beach, 'beachCapacity');
  const females = (beach) => seriesOf(beach, 'femaleSpawners');
  const top = largest(
    beaches.flatMap((beach) => [...room(beach), ...females(beach).bands.map(({ p95 }) => p95)]),
  );
  for (const beach of beaches) {
    const option = fanOption(females(beach), {});
    option.series.push(line(byYear(room(beach)), { ...roomKey, width: 2 }, { z: 5 }), reach(0, [top]));
    option.yAxis.splitNumber = 3;
    option.grid = { right: 16, top: 8, bottom: 44 };
    addFigure(panels, { title: beach.name, option });
  }
}

/** A stock with a recruitment curve has no fry to show. */
function addBeachFry(section, beaches) {
  const curves = beaches.map((beach, at) => ({
    label: beach.name,
    ...stroke(at),
    means: meansOf(beach, 'fry'),
  }));
  if (!curves.some(({ means }) => largest(means) > 0)) return;
  addFigure(section, {
    title: 'Fry from each beach',
    keys: curves,
    caption: 'Each line is the mean over all trials of the fry that emerge on a beach.',
    height: 300,
    option: {
      xAxis: yearAxis(),
      yAxis: yAxis('Mean fry, both sexes', tick),
      tooltip: meansTooltip(curves),
      series: curves.map(({ means, color, type }) => line(byYear(means), { color, type })),
    },
  });
}

function addBeaches(section, stock) {
  const beaches = beachesOf(stock);
  addBeachUse(section, beaches);
  addBeachFry(section, beaches);
  const rows = DATA.beaches.filter((beach) => beach.stock === stock.unit);
  const columns = distinct(rows.flatMap(({ metrics }) => metrics.map(({ name }) => name)));
  if (!columns.length) return;
  const find = (metrics, column) => metrics.find(({ name }) => name === column);
  const all = rows.flatMap(({ metrics }) => metrics);
  const cell = (metric) => metric && withSmall(metric.value, metric.interval);
  section.append(
    table(
      ['Beach', ...columns.map((name) => withSmall(find(all, name).description, name))],
      rows.map(({ name, metrics }) => [name, ...columns.map((each) => cell(find(metrics, each)))]),
      1,
    ),
  );
}
