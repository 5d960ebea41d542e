// Saves the draft in the folder, or downloads it.
import { ask } from '../../dialog.js';
import { element } from '../../dom.js';
import { call } from '../../server.js';
import { state, update } from '../../store.js';

/** The draft's own file, or a new name for a bundled scenario or an earlier result. */
function suggestedName() {
  const { scenario } = state.draft;
  const base = scenario.replace(/(^|\/)run\.json$/i, '');
  return /\.json$/i.test(base) ? base : `my-${base.split('/').pop() || 'scenario'}.json`;
}

/** Resolves to the Java record Saved, or to null if the user keeps the file that is there. */
async function saveAs(name) {
  const { draft } = state;
  const first = await call('save/file', { draft, name, replace: false });
  if (first.draft) return first;
  const question = first.file === draft.scenario
    ? 'Your changes will be written into it. Any comments typed in the file will be lost.'
    : 'The folder already has a file of that name, and what it holds will be lost.';
  const agreed = await ask(`Replace ${first.file}?`, question, { replace: 'Replace it' });
  return agreed ? call('save/file', { draft, name, replace: true }) : null;
}

async function download(name) {
  const { text } = await call('save/copy', state.draft);
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  element('a', { href, download: `${name.split('/').pop().replace(/\.json$/i, '') || 'scenario'}.json` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function fileForm() {
  const name = element('input', { name: 'file', value: suggestedName(), required: true, autocomplete: 'off', spellcheck: 'false' });
  const where = element('p', { class: 'note' });
  const said = element('p', { id: 'saved', role: 'status' });
  const refusal = element('p', { class: 'error', role: 'alert' });
  let savedDraft = null;

  const reporting = (action) => async (event) => {
    event.preventDefault();
    said.textContent = refusal.textContent = '';
    await action().catch((error) => (refusal.textContent = error.message));
  };

  async function save() {
    const saved = await saveAs(name.value);
    if (!saved) return;
    savedDraft = saved.draft;
    name.value = saved.file;
    const seed = saved.draft.seed === null ? '' : ' A scenario holds no seed, so keep the command below, which does.';
    said.textContent = `Saved as ${saved.file}. You are now working on that file.${seed}`;
    // The file may have the name that it had when it was last watched.
    update({ draft: saved.draft, watched: null });
  }

  return {
    element: element('form', { onsubmit: reporting(save) },
      element('div', { class: 'save-name' },
        element('label', {}, 'File name', name),
        element('button', { name: 'save-file', class: 'primary' }, 'Save'),
        element('button', { name: 'download', type: 'button', onclick: reporting(() => download(name.value)) }, 'Download a copy')),
      refusal, said, where),
    show({ folder }) {
      if (state.draft !== savedDraft) said.textContent = '';
      where.textContent = `Save keeps your changes, trials and resolution in ${folder}. A copy holds every value and table, so you can send it to someone.`;
    },
  };
}
