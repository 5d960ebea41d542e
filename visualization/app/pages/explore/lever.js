// One lever: its control, what it means, and a way back to its default.
import { element } from '../../dom.js';
import { inWords } from '../../words.js';
import { position, typedForm, valueInWords } from './values.js';

/** `set` is given the new value as text, or null for the default. `show` is given the same. */
export function leverRow(lever, set) {
  const id = `lever-${lever.name}`;
  const label = inWords(lever.name);
  const change = (text) => set(text === '' || text === lever.value || (lever.slider && position(lever, text) === Number(lever.value)) ? null : text);
  const field = fieldOf(lever, change);
  field.id = id;
  field.setAttribute('aria-describedby', `${id}-meaning ${id}-error`);
  const { least: min, most: max, step } = lever.slider ?? {};
  const slider = lever.slider && element('input', { type: 'range', min, max, step, 'aria-label': label, oninput: () => change(slider.value) });
  const back = () => {
    set(null);
    field.focus();
  };
  const reset = element('button', { class: 'link reset', onclick: back }, `Back to ${valueInWords(lever, lever.value)}`);
  const error = element('p', { id: `${id}-error`, class: 'error' });
  const assumed = lever.assumed && element('span', { class: 'tag' }, 'assumed');
  const unit = lever.unit && lever.kind !== 'DATE' && element('span', { class: 'unit' }, ` (${lever.unit})`);
  const node = element(
    'div',
    { class: 'lever', 'data-name': lever.name },
    element('div', { class: 'lever-head' }, element('label', { for: id }, label), field),
    slider,
    error,
    element('p', { id: `${id}-meaning`, class: 'meaning' }, lever.meaning, unit || null),
    element(
      'div',
      { class: 'lever-foot' },
      element(
        'details',
        {},
        element('summary', {}, 'Source ', assumed),
        element('p', {}, `Default: ${valueInWords(lever, lever.value)} (${lever.source})`),
        element('p', {}, element('code', {}, lever.name), lever.allowed && lever.slider && `, from ${lever.allowed}`),
      ),
      reset,
    ),
  );

  function show(changed) {
    const text = changed ?? lever.value;
    node.classList.toggle('changed', changed !== null);
    reset.hidden = changed === null;
    if (lever.kind === 'YES_OR_NO') field.checked = text === 'true';
    else field.value = typedForm(lever, text);
    if (slider) place(slider, lever, text);
  }
  return { name: lever.name, words: `${label} ${lever.name} ${lever.meaning}`.toLowerCase(), node, field, error, show };
}

function fieldOf(lever, change) {
  if (lever.kind === 'YES_OR_NO') {
    return element('input', { type: 'checkbox', onchange: ({ target }) => change(String(target.checked)) });
  }
  const onchange = ({ target }) => change(target.value.trim());
  if (lever.kind === 'CHOICE') {
    return element('select', { onchange }, lever.choices.map((choice) => element('option', { value: choice }, choice)));
  }
  return element('input', { type: 'text', autocomplete: 'off', placeholder: 'varies', onchange });
}

/** A typed value beyond the slider's ends stretches it. Dragging it leaves its ends alone. */
function place(slider, lever, text) {
  const { least, most, step } = lever.slider;
  const at = position(lever, text);
  slider.setAttribute('aria-valuetext', valueInWords(lever, text));
  if (at === slider.valueAsNumber || !Number.isFinite(at)) return;
  const min = at < least ? Math.floor(at / step) * step : least;
  Object.assign(slider, { min, max: Math.max(most, at), value: at });
}
