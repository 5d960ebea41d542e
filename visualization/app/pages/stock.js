// The first page: pick a stock, or make one from a spreadsheet.
import { element } from '../dom.js';
import { request } from '../server.js';
import { onChange, state } from '../store.js';
import { showColumns } from './stock/columns.js';
import { showFit, showWritten } from './stock/fit.js';
import { groups } from './stock/picker.js';
import { change } from './stock/table.js';
import { acceptDrops, dropZone } from './stock/upload.js';

const STEPS = { columns: 'Confirm the columns', fit: 'Fit a curve', written: 'Explore the scenario' };

async function showPicker(holder, signal, offered) {
  holder.append(element('h1', {}, 'Start from your spreadsheet, or pick a stock'), dropZone(offered));
  const { folder, own, bundled } = await request('stocks', { signal });
  // Results soon outnumber the stocks, so they come last.
  const inFolder = (name) => groups(own.filter(({ group }) => group === name), `in ${folder}`);
  holder.append(...inFolder('Scenarios'), ...groups(bundled), ...inFolder('Earlier results'));
}

function heading({ file, step }) {
  const item = ([key, label]) => element('li', { 'aria-current': key === step && 'step' }, label);
  return element('div', { class: 'row stock-heading' },
    element('h1', { tabindex: -1 }, file),
    element('ol', {}, Object.entries(STEPS).map(item)),
    element('button', { name: 'stocks', onclick: () => change({ step: null, left: step }) }, 'All stocks'));
}

export async function show(page, signal) {
  const offered = await request('table/offered', { signal });
  let leave;
  let shown;

  function showStep() {
    const { step, upload } = state.table ?? {};
    if (shown === `${step} ${upload}`) return;
    shown = `${step} ${upload}`;
    leave?.abort();
    leave = new AbortController();
    const holder = element('div', { class: 'stack', 'data-step': step ?? 'picker' }, step && heading(state.table));
    page.replaceChildren(holder);
    scrollTo(0, 0);
    if (step) holder.querySelector('h1').focus();
    ({ columns: showColumns, fit: showFit, written: showWritten }[step] ?? showPicker)(holder, leave.signal, offered);
  }

  if (signal.aborted) return;
  signal.addEventListener('abort', () => leave.abort());
  acceptDrops(page, offered, signal);
  onChange(showStep, signal);
  showStep();
}
