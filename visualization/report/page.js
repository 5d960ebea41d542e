// Elements built from the page's data. Strings only ever become text nodes.

const byId = (id) => document.getElementById(id);
const isNumber = Number.isFinite;
const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
const indices = (count) => Array.from({ length: count }, (_, index) => index);
const distinct = (values) => [...new Set(values)];
const largest = (values) => values.filter(isNumber).reduce((a, b) => Math.max(a, b), -Infinity);
const smallest = (values) => values.filter(isNumber).reduce((a, b) => Math.min(a, b), Infinity);

/** A colour from report.css by its name, such as 'wild'. */
const colour = (name) =>
  getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();

/** An element such as 'p.note'. Children are nodes, strings or lists; false ones are left out. */
function element(selector, ...children) {
  const [tag, ...classes] = selector.split('.');
  const node = document.createElement(tag);
  node.classList.add(...classes);
  children
    .flat()
    .filter(Boolean)
    .forEach((child) => node.append(child));
  return node;
}

/** Replaces a container's content, freeing the charts that were in it. */
function refill(container, ...children) {
  container.querySelectorAll('.chart').forEach((chart) => echarts.dispose(chart));
  container.replaceChildren(...children.flat().filter(Boolean));
  return container;
}

/** A labelled list that calls back with the index chosen. Nothing, if there is no choice. */
function picker(label, options, chosen, onChange) {
  if (options.length < 2) return null;
  const select = element(
    'select',
    options.map((option) => element('option', option)),
  );
  select.name = label;
  select.selectedIndex = chosen;
  select.addEventListener('change', () => onChange(select.selectedIndex));
  return element('label', `${label} `, select);
}

function toggle(label, checked, onChange) {
  const box = Object.assign(element('input'), { type: 'checkbox', name: label, checked });
  box.addEventListener('change', () => onChange(box.checked));
  return element('label.toggle', box, ` ${label}`);
}

/** A list of choices above what `draw(index, holder)` shows for the one chosen. */
function addChoice(parent, label, options, chosen, draw) {
  const holder = element('div');
  const redraw = (at) => draw(at, refill(holder));
  parent.append(element('div.controls', picker(label, options, chosen, redraw)), holder);
  redraw(chosen);
}

/** A table cell with a second line in small print, such as an interval. */
const withSmall = (text, small) => [text, element('small', small)];
const standingMark = (standing, text) => element(`span.standing.${standing}`, text);

/** A table whose columns from firstNumber on are set right. */
function table(headings, rows, firstNumber) {
  const row = (tag, cells) =>
    element(
      'tr',
      cells.map((cell, at) => element(at < firstNumber ? tag : `${tag}.number`, cell)),
    );
  const body = element(
    'tbody',
    rows.map((cells) => row('td', cells)),
  );
  const box = element(
    'div.scroll.long',
    element('table', element('thead', row('th', headings)), body),
  );
  box.tabIndex = 0;
  return box;
}

/** Whole from 100 up, three significant digits below. */
function readable(value) {
  if (!isNumber(value)) return 'no value';
  const digits =
    Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return value.toLocaleString('en-US', digits);
}

/** A share as a percentage that reads as a whole one, such as 0% or 95%, only when it is. */
function percent(share) {
  if (!isNumber(share)) return 'no value';
  const exact = Number((share * 100).toFixed(6));
  // Halves go up, as in the sentences; toFixed would take 9.35 down, by its binary value.
  const texts = [1, 2, 3, 4, 5, 6].map((decimals) =>
    Number(exact.toLocaleString('en-US', { maximumFractionDigits: decimals, useGrouping: false })),
  );
  return `${texts.find((rounded) => !Number.isInteger(rounded)) ?? exact}%`;
}

/** A tick's label, short but never rounded. */
function tick(value) {
  const notation = Math.abs(value) >= 1e6 ? 'compact' : 'standard';
  return value.toLocaleString('en-US', { notation, maximumSignificantDigits: 8 });
}

const percentTick = (share) => `${tick(share * 100)}%`;

/** The tick labels for a metric's scale. */
const scaleTick = (scale) => ({ PROPORTION: percentTick, YEAR: String })[scale] ?? tick;

const isDate = (scale) => scale === 'YEAR' || scale === 'DAY';
