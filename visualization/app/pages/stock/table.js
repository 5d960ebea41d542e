// What the user has said about their spreadsheet. It is state.table, so a reload keeps it.
import { state, update } from '../../store.js';

export const ROLES = {
  ignore: 'Not fitted',
  year: 'Brood year',
  returnYear: 'Year of return',
  spawners: 'Spawners, both sexes',
  females: 'Spawners, females',
  recruits: 'Recruits',
  stock: 'Stock',
  filter: 'Filter',
};

/** The roles of which only one column can have any, by Redd's name for that column. */
const SINGLE = { year: ['year', 'returnYear'], spawners: ['spawners', 'females'], stock: ['stock'] };

/** `marks` holds [heading, role] and `keep` [heading, value]. An unmarked column is left to Redd. */
export function begin(file, model) {
  update({ table: { file, model, upload: Date.now(), step: 'columns', marks: [], keep: [], facts: {} } });
}

export function change(changes) {
  update({ table: { ...state.table, ...changes } });
}

export function changeFacts(changes) {
  change({ facts: { ...state.table.facts, ...changes } });
}

const marked = (...roles) => state.table.marks.filter(([, role]) => roles.includes(role)).map(([heading]) => heading);
const markOf = (heading) => new Map(state.table.marks).get(heading);
export const keptIn = (heading) => new Map(state.table.keep).get(heading);

/** The Java record TableChoices. */
export function choices() {
  const { file, sheet, decimal, encoding, missing, blankAges, keep, model } = state.table;
  const [year, spawners, stock] = Object.values(SINGLE).map((roles) => marked(...roles)[0]);
  return {
    file,
    sheet: sheet || null,
    decimal: decimal || null,
    encoding: encoding || null,
    // A comma before a digit may be a decimal mark.
    missing: (missing ?? '').split(/,(?!\d)/).map((code) => code.trim()).filter(Boolean),
    columns: { year, spawners, stock, recruits: marked('recruits'), blankAges: blankAges || 'UNSTATED', byReturnYear: marked('returnYear').length > 0 },
    where: keep.map(([column, value]) => ({ column, value })),
    model,
  };
}

/** The user's mark on a column, or else Redd's reading of it. */
export function roleOf({ heading, females }, { found, stock }) {
  if (markOf(heading)) return markOf(heading);
  if (heading === found.year) return 'year';
  if (heading === found.spawners) return (stock?.females ?? females) ? 'females' : 'spawners';
  if (found.recruits.includes(heading)) return 'recruits';
  return heading === found.stock ? 'stock' : 'ignore';
}

export function mark(heading, role, { found }) {
  const marks = new Map(state.table.marks);
  const keep = new Map(state.table.keep);
  // A set of ages that Redd found is added to or taken from; a single column gives way.
  if (found.recruits.length > 1 && (role === 'recruits' || found.recruits.includes(heading))) {
    found.recruits.filter((age) => !marks.has(age)).forEach((age) => marks.set(age, 'recruits'));
  }
  const rivals = Object.values(SINGLE).find((roles) => roles.includes(role)) ?? [];
  marked(...rivals).forEach((rival) => marks.delete(rival));
  if (role === 'stock' && markOf(found.stock) !== 'filter') keep.delete(found.stock);
  keep.delete(heading);
  change({ marks: [...marks.set(heading, role)], keep: [...keep] });
}

export function keepRows(heading, value) {
  const others = state.table.keep.filter(([column]) => column !== heading);
  change({ keep: value === undefined ? others : [...others, [heading, value]] });
}

/** The question to answer before a fit, if there is one. Redd must not take a column against its mark. */
export function questionIn({ found, question }) {
  for (const [name, roles] of Object.entries({ ...SINGLE, recruits: ['recruits'] })) {
    const overruled = [found[name]].flat().find((heading) => markOf(heading) && !roles.includes(markOf(heading)));
    if (overruled) {
      return { message: `By its heading, Redd takes "${overruled}" as the ${name}. Mark it so, or mark another column as the ${name}.`, fields: [] };
    }
  }
  const unchosen = marked('filter').find((heading) => keptIn(heading) === undefined);
  return unchosen ? { message: `Choose the rows to keep, under the heading "${unchosen}".`, fields: [] } : question;
}

/** The share of the spawners that were counted, if the user's mark overrules the heading. */
export function spawnerShare({ found, stock }) {
  const role = markOf(found.spawners);
  if (!role || (role === 'females') === stock.females) return '';
  return role === 'females' ? '0.5' : '1';
}
