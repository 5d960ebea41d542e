// A field's name and source, as a reader sees them.
import { inWords } from '../../words.js';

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
