// What a value starts as when it is added, or when it takes another form.
import { inWords } from '../../words.js';
import { isChanged } from './settings.js';

// How each form of rate is named, and how it starts from the rate that was there.
const RATES = {
  distribution: ['Distribution', (mean) => ({ distribution: mean > 0 || mean.length ? 'lognormal' : 'normal', mean, sd: 0 })],
  byYear: ['Schedule by year', (otherwise) => ({ byYear: {}, otherwise })],
  during: ['Span of years', (otherwise) => ({ during: otherwise, otherwise })],
  table: ['Column of a table', (otherwise) => ({ table: null, column: null, otherwise })],
  stressors: ['With stressors', (base) => ({ stressors: {}, base })],
  covariate: ['Response to a covariate', (value) => ({ covariate: '', points: [[0, value], [1, value]] })],
  byBelief: ['By what managers believe', (otherwise) => ({ byBelief: { red: otherwise }, otherwise })],
};

/** The forms that a field can take, each as its word and its label. */
export function formsOf(field) {
  const words = Object.keys(field.shape.forms);
  if (field.shape.kind !== 'rate') return words.map((word) => [word, inWords(word)]);
  const ordered = new Set([...Object.keys(RATES), ...words]);
  return [['', 'Constant'], ...[...ordered].map((word) => [word, RATES[word]?.[0] ?? inWords(word)])];
}

export function changeForm(field, word) {
  const before = field.value ?? '';
  if (field.shape.tag) {
    const keys = field.form.records[field.shape.forms[word].record];
    const shared = keys.filter((key) => before[key.name] !== undefined).map((key) => [key.name, before[key.name]]);
    field.write({ [field.shape.tag]: word, ...Object.fromEntries(shared) });
  } else if (word === 'stressors' && field.given && !field.parent?.isWrittenWhole && !isChanged(field.target)) {
    // With no base, they act on the rate that is there, which keeps its source.
    field.write({ stressors: {} });
  } else if (word === '') {
    field.write(centreOf(before));
  } else {
    const usual = before.base ?? before.otherwise ?? before;
    const kept = { stressors: before, byYear: usual, during: usual, byBelief: usual }[word] ?? centreOf(before);
    field.write(RATES[word]?.[1](kept) ?? { [word]: '' });
  }
}

/** The one number that a rate is built around. */
function centreOf(rate) {
  return typeof rate === 'object' ? centreOf(rate.mean ?? rate.median ?? rate.base ?? rate.otherwise ?? '') : rate;
}

/** An empty value of a shape, for the user to fill in. */
export function blank(shape) {
  if (shape.tag) return { [shape.tag]: Object.keys(shape.forms)[0] };
  return { record: {}, map: {}, list: [] }[shape.kind] ?? '';
}
