// What the charts share: the frame, axes, bands, limit lines and tooltips.

const PALETTE = ['blue', 'vermilion', 'green', 'orange', 'purple', 'sky', 'ink'].map(colour);
const DASHES = ['solid', 'dashed', 'dotted'];
const LABEL = { color: colour('ink'), fontSize: 12 };
const HALO = { textBorderColor: '#fff', textBorderWidth: 3 };

/** The colour and dash of the nth curve; no two of the first 21 share both. */
const stroke = (n) => ({
  color: PALETTE[n % PALETTE.length],
  type: DASHES[Math.floor(n / PALETTE.length) % DASHES.length],
});

/**
 * Adds a chart to a parent that is already on the page. Keys are the legend's entries:
 * { label, color, type }, where type is a dash, 'hatched', or absent for a block.
 */
function addFigure(parent, { title, keys = [], caption, height, option }) {
  const box = element('div.chart');
  if (height) box.style.height = `${height}px`;
  box.setAttribute('role', 'img');
  box.setAttribute('aria-label', [title, caption].filter(Boolean).join('. '));
  const heading = title && element('h3', title);
  const note = caption && element('figcaption', caption);
  parent.append(element('figure', heading, legendOf(keys), box, note));
  const chart = echarts.init(box, null, { renderer: 'svg' });
  chart.setOption({
    animation: false,
    textStyle: { fontFamily: 'system-ui, sans-serif' },
    ...option,
    grid: { left: 76, right: 24, top: 18, bottom: 50, ...option.grid },
  });
  fitToBox(box);
}

const legendOf = (keys) => element('div.legend', keys.filter(Boolean).map(legendEntry));

function legendEntry({ label, color, type }) {
  const swatch = element(type ? `i.${type}` : 'i');
  swatch.style.setProperty('--key', color);
  return element('span', swatch, label);
}

const boxWatcher = new ResizeObserver((entries) =>
  entries.forEach(({ target }) => fitToBox(target)),
);

function fitToBox(box) {
  const chart = echarts.getInstanceByDom(box);
  if (!chart) return boxWatcher.unobserve(box);
  if (matchMedia('print').matches) return;
  if (chart.getWidth() !== box.clientWidth) chart.resize();
  box.querySelector('svg').setAttribute('viewBox', `0 0 ${chart.getWidth()} ${chart.getHeight()}`);
  boxWatcher.observe(box);
}

function axis(name, nameGap, format, more) {
  return {
    type: 'value',
    name,
    nameGap,
    nameLocation: 'middle',
    nameTextStyle: LABEL,
    axisLine: { show: true, onZero: false, lineStyle: { color: colour('grey') } },
    axisTick: { show: true, alignWithLabel: true },
    axisLabel: { color: colour('muted'), formatter: format, hideOverlap: true },
    splitLine: { lineStyle: { color: colour('rule') } },
    ...more,
  };
}

const xAxis = (name, format, more) =>
  axis(name, 30, format, { splitLine: { show: false }, ...more });
const yAxis = (name, format, more) => axis(name, 62, format, more);

/** An axis for a metric's values, made by xAxis or yAxis. One of dates need not start at 0. */
const metricAxis = (make, name, scale) => make(name, scaleTick(scale), { scale: isDate(scale) });

/**
 * A tooltip from a function that gives its lines. ECharts would read a string as HTML, so this
 * hands it an element.
 */
function tooltip(trigger, linesOf) {
  const formatter = (hit) =>
    element(
      'div.tip',
      linesOf(hit)
        .filter(Boolean)
        .map((line) => element('div', line)),
    );
  return { trigger, confine: true, formatter };
}

/** Shapes drawn by a function that is given the map from data to pixels, and the plot's box. */
function drawing(shapesOf, more) {
  return {
    type: 'custom',
    silent: true,
    tooltip: { show: false },
    data: [[null, null]],
    renderItem: ({ coordSys }, api) => ({
      type: 'group',
      children: shapesOf((point) => api.coord(point), coordSys),
    }),
    ...more,
  };
}

/** A straight line between two pixels, for a drawing. */
const segment = ([x1, y1], [x2, y2], style) => ({ type: 'line', shape: { x1, y1, x2, y2 }, style });

/** A band through rows of [x, low, high], broken where a row has no value. */
function band(rows, fill, opacity) {
  const stretches = [[]];
  rows.forEach((row) => (row.every(isNumber) ? stretches.at(-1).push(row) : stretches.push([])));
  const shapes = (toPixel) =>
    stretches
      .filter((stretch) => stretch.length)
      .map((stretch) => {
        const lows = stretch.map(([x, low]) => toPixel([x, low]));
        const highs = stretch.map(([x, , high]) => toPixel([x, high])).reverse();
        // A lone row has no width of its own.
        const outline = stretch.length === 1 ? { stroke: fill, lineWidth: 10 } : {};
        return {
          type: 'polygon',
          shape: { points: [...lows, ...highs] },
          style: { fill, opacity, ...outline },
        };
      });
  return drawing(shapes, { z: 1 });
}

/** A line through [x, y] points. A point with no neighbour is drawn as a dot. */
function line(points, lineStyle, more) {
  const has = (at) => isNumber(points[at]?.[1]);
  return {
    type: 'line',
    data: points,
    symbol: 'circle',
    showAllSymbol: true,
    symbolSize: (_, { dataIndex }) => (has(dataIndex - 1) || has(dataIndex + 1) ? 0 : 6),
    emphasis: { disabled: true },
    lineStyle: { width: 2.5, ...lineStyle },
    itemStyle: { color: lineStyle.color },
    ...more,
  };
}

/** Dashed horizontal lines at { value, label, below }. Labels alternate ends, as limits may be close. */
function limitLines(limits) {
  const data = limits.map(({ value, label, below }, at) => ({
    yAxis: value,
    label: {
      formatter: () => label,
      position: `inside${at % 2 ? 'Start' : 'End'}${below ? 'Bottom' : 'Top'}`,
    },
  }));
  const lineStyle = { color: colour('ink'), type: 'dashed', width: 1.2 };
  const label = { ...LABEL, ...HALO };
  return {
    type: 'line',
    data: [],
    markLine: { silent: true, symbol: 'none', precision: 12, lineStyle, label, data },
  };
}

/** An invisible series that makes the value axis reach these values; bands and limits do not. */
function reach(x, values) {
  const data = [smallest(values), largest(values)].filter(isNumber).map((value) => [x, value]);
  return { type: 'scatter', data, symbolSize: 0, silent: true, tooltip: { show: false } };
}
