// Levers' values as a reader sees them.

const COMMON_YEAR = 2001;
const DAY = 86400000;

/** A value for a lever's field: a day of the year as a date, and nothing for a whole schedule. */
export function typedForm(lever, text) {
  if (/^\s*[[{]/.test(text)) return '';
  if (lever?.kind !== 'DATE' || !/^\d+$/.test(text) || text < 1 || text > 365) return text;
  const date = new Date(Date.UTC(COMMON_YEAR, 0, Number(text)));
  return date.toLocaleDateString('en-GB', { day: 'numeric', month: 'long', timeZone: 'UTC' });
}

export function valueInWords(lever, text) {
  return { true: 'yes', false: 'no', null: 'left out' }[text] ?? (typedForm(lever, text) || 'several values');
}

/** Where a value lies on its lever's slider; NaN if nowhere. */
export function position(lever, text) {
  if (lever.kind !== 'DATE' || /^\d+$/.test(text)) return Number(text);
  return (Date.parse(`${text} ${COMMON_YEAR} UTC`) - Date.UTC(COMMON_YEAR, 0, 0)) / DAY;
}
