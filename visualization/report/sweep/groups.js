// Many stocks at a glance: a small panel for each, by management group, beside the group's own.

/** A stock can share its group's name, so the metric tells whose a result is. */
const GROUPS = DATA.groups
  .map(({ name, stocks, metrics }) => {
    const isOwn = (metric) => metric.unit === name && metrics.includes(metric.name);
    return {
      name,
      own: DATA.metrics.filter(isOwn),
      ofStocks: DATA.metrics.filter((metric) => stocks.includes(metric.unit) && !isOwn(metric)),
    };
  })
  .filter(({ own, ofStocks }) => own.length + ofStocks.length);

/** The metrics measured on stocks, those that the study shows first. */
function stockMetricChoices() {
  const names = distinct(GROUPS.flatMap(({ ofStocks }) => ofStocks.map(({ name }) => name)));
  const shown = DATA.shown.filter((name) => names.includes(name));
  return distinct([...shown, ...names]).map((name) => ({ name }));
}

const shortTick = (value) =>
  value.toLocaleString('en-US', { notation: 'compact', maximumSignificantDigits: 4 });

/** Shares run from 0 to 100% in every panel, so that stocks can be compared by eye. */
function addSmallPanel(parent, title, metric, slice) {
  const { option } = curvesFigure(metric, slice, slice.rows.flat());
  const isShare = metric.scale === 'PROPORTION';
  const format = metric.scale === 'NUMBER' ? shortTick : scaleTick(metric.scale);
  addFigure(parent, {
    title,
    option: {
      ...option,
      grid: { left: 46, right: 14, top: 10, bottom: 42 },
      xAxis: { ...option.xAxis, name: slice.x.lever, nameGap: 24, splitNumber: 3 },
      yAxis: yAxis('', format, isShare ? { min: 0, max: 1, interval: 0.25 } : { scale: isDate(metric.scale), splitNumber: 3 }),
      series: option.series.map((series) =>
        series.type === 'line' ? { ...series, symbolSize: 3 } : series,
      ),
    },
  });
  parent.lastChild.querySelector('h3').append(element('small', metric.name));
  return parent.lastChild;
}

function showGroups(slice, stockMetric, held) {
  const holder = byId('groups');
  const example = GROUPS.flatMap(({ ofStocks }) => ofStocks).find(({ name }) => name === stockMetric);
  holder.append(
    element(
      'p.note',
      example && `For ${example.unit}, ${example.name} is ${example.description}. `,
      'Each stock has a panel, and the shaded panels are of its whole group. ',
      'Point at a mark for its value; choose a stock or group above for larger charts.',
      held && ` Held fixed: ${held}.`,
    ),
  );
  for (const { name, own, ofStocks } of GROUPS) {
    const stocks = ofStocks.filter((metric) => metric.name === stockMetric);
    const panels = element('div.panels.small');
    holder.append(
      spaced(element('h2', `${name} group`), legendOf(curveKeys(slice.y)), panels),
    );
    stocks.forEach((metric) => addSmallPanel(panels, metric.unit, metric, slice));
    own.forEach((metric) => {
      const figure = addSmallPanel(panels, `${name} group`, metric, slice);
      figure.style.background = colour('wash');
    });
  }
}
