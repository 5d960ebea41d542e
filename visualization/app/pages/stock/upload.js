// Takes a spreadsheet that is dropped on the page, or chosen.
import { ask } from '../../dialog.js';
import { alertUser, element } from '../../dom.js';
import { request } from '../../server.js';
import { state } from '../../store.js';
import { begin, change } from './table.js';

async function upload(files, { mostMegabytes, models }) {
  alertUser();
  if (files.length === 0) return;
  if (files.length > 1) throw new Error('Drop one spreadsheet at a time.');
  const [file] = files;
  if (file.size > mostMegabytes * 2 ** 20) {
    throw new Error(`${file.name} is larger than ${mostMegabytes} MB. Save the brood table in a file of its own.`);
  }
  // Read first, as the file may be the very one that is replaced.
  const body = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} cannot be read. Choose a file, and close any program that has it open.`);
  });
  const send = (clash) => request(`table/upload?${new URLSearchParams({ name: file.name, clash })}`, { method: 'POST', body });
  let saved = await send('ask');
  if (saved.clash) {
    const answer = await ask('Replace the file?', `The folder already has a different ${saved.file}.`, { keep: 'Keep both', replace: 'Replace it' });
    if (!answer) return;
    saved = await send(answer);
  }
  begin(saved.file, models[0].word);
}

export function acceptDrops(page, offered, signal) {
  const hover = (over) => (event) => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    page.classList.toggle('dropping', over);
  };
  addEventListener('dragover', hover(true), { signal });
  addEventListener('dragleave', hover(false), { signal });
  addEventListener('drop', hover(false), { signal });
  addEventListener('drop', (event) => upload([...event.dataTransfer.files], offered), { signal });
}

export function dropZone(offered) {
  const input = element('input', { type: 'file', name: 'table', accept: '.csv,.tsv,.txt,.xlsx,.xlsm', hidden: true });
  input.addEventListener('change', () => {
    const files = [...input.files];
    input.value = '';
    upload(files, offered);
  });
  const { file, left } = state.table ?? {};
  return element('div', { class: 'card drop-zone' },
    element('div', {},
      element('b', {}, 'Drop a table of spawners and recruits here'),
      element('p', { class: 'note' }, `CSV or Excel (.xlsx), up to ${offered.mostMegabytes} MB, with a row for each brood year. It stays on this computer.`)),
    input,
    left && element('button', { name: 'resume', onclick: () => change({ step: left }) }, `Back to ${file}`),
    element('button', { class: 'primary', name: 'choose', onclick: () => input.click() }, 'Choose a file…'));
}
