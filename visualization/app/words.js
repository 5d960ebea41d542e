// Names and numbers as a reader sees them. Redd's messages come worded by the Java record FormAdvice.

const SPELT = { preSpawnMortality: 'Pre-spawn mortality', true: 'Yes', false: 'No' };

export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** eggSurvivalCv is "Egg survival CV". pHOS and a dotted path stay as they are. */
export function inWords(name) {
  if (Object.hasOwn(SPELT, name)) return SPELT[name];
  if (/^p?[A-Z]+$|\./.test(name)) return name;
  const words = name.replace(/(?<=[a-z])(?=[A-Z\d])|(?<=\d)(?=[A-Z])/g, ' ').replace(/ [A-Z](?=[a-z])/g, (start) => start.toLowerCase());
  return capitalised(words.replace(/\b(sd|cv|se)\b/g, (short) => short.toUpperCase()));
}

export const count = (number, noun) => `${number.toLocaleString('en-US')} ${noun}${number === 1 ? '' : 's'}`;
