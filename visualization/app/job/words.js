// Redd's messages about analyses, with the names of the form's fields in place of flags.
import { sentence } from '../dom.js';

const REWORDINGS = [
  [/Add --risk 0\.1 .*/s, 'Give a threshold or a goal.'],
  [/Name one with --lever\..*/s, 'Choose a lever.'],
  [/Add --threshold N, .*/s, 'Give a threshold too.'],
  [/Add --goal N\./, 'Give a goal too.'],
  [/Add --no-sets.*/s, 'Switch habitat.sets off on the Edit page.'],
  [/To hold it at one value, .*/s, 'Take your change to it back first.'],
  [/(?:Add|give) --resolution (\w+)/, 'Choose the $1 resolution'],
  [/--vary ([^=\s]+)=.*?: /s, 'The values of $1: '],
  [/--vary (\S+) is given twice/, '$1 is chosen twice'],
  [/^--goal-year/, 'Goal year'],
  [/^--probability/, 'Chance of goal'],
  [/^--(?=threshold|risk|goal|lever|trial |years)/, ''],
  [/`redd run`/, 'a full run'],
];

export function plain(message) {
  return sentence(REWORDINGS.reduce((text, [flags, words]) => text.replace(flags, words), message));
}
