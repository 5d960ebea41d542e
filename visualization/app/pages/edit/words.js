// The format's keys and Redd's messages, as a reader sees them.

const SPELT = { preSpawnMortality: 'Pre-spawn mortality', sd: 'SD', cv: 'CV', true: 'Yes', false: 'No' };

/** eggsPerFemale is "Eggs per female", and pHOS stays as it is. */
export function inWords(name) {
  if (Object.hasOwn(SPELT, name)) return SPELT[name];
  if (/^p?[A-Z]+$/.test(name)) return name;
  const words = name.replace(/(?<=[a-z])(?=[A-Z\d])/g, ' ').replace(/ [A-Z](?=[a-z])/g, (start) => start.toLowerCase());
  return words.charAt(0).toUpperCase() + words.slice(1).replace(/\b(sd|cv)\b/g, (word) => SPELT[word]);
}

/** Names that the user chose stay as they are. */
export function labelOf(field) {
  if (!field.key.isEntry) return inWords(field.name);
  const names = field.parent.shape.names?.kind;
  if (names === 'number') return `Age ${field.name}`;
  return names === 'choice' ? inWords(field.name) : field.name;
}

/** The labels that lead to a field. */
export function trailOf(field) {
  if (field.isLever) return ['Levers', labelOf(field)];
  if (!field.parent || field.path === 'stocks') return [];
  return [...trailOf(field.parent), labelOf(field)];
}

export function sourceInWords({ kind, note }) {
  return {
    CITED: note,
    ASSUMED: note ? `Assumed: ${note}` : 'Assumed',
    SET: 'Your value',
    DEFAULT: "Redd's default",
    UNSTATED: 'No source given',
  }[kind];
}

// The terms of the command line and of JSON, and what a form says in their place.
const REWORDED = [
  [/--set |, unless --\w+ says|(?<=`)redd /g, ''],
  [/--resolution (\w+)/g, 'the resolution $1'],
  [/("\w+"): \{\}/g, 'the section $1'],
  [/": \{"/g, ' › '],
  [/": /g, '" = '],
  [/[`{}]/g, ''],
  [/^[a-z](?=[a-z]*(,? |$))/, (first) => first.toUpperCase()],
];

export function forForm(message) {
  return REWORDED.reduce((text, [term, words]) => text.replace(term, words), message);
}
