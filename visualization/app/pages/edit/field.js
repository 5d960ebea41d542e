// A place in a scenario: what may stand there, what does, and the setting that would change it.
import { plain, setTarget } from './settings.js';

const SINGLE = new Set(['number', 'text', 'table', 'choice']);
let newest;

export class Field {
  /**
   * @param form what Redd sent, with the format's `records`
   * @param key the name, meaning, range, default and shape of what stands here
   * @param written what the scenario has here, if anything
   */
  constructor(form, parent, key, written, target = parent?.targetOf(key.name)) {
    Object.assign(this, { form, parent, key, written, name: key.name, shape: key.shape });
    this.range = key.range ?? parent?.range ?? '';
    this.path = parent?.isBareList ? parent.path : [parent?.path, key.name].filter(Boolean).join('.');
    this.wholeTarget = target;
    this.switches = [];
    while (written?.fields?.switch) {
      const lever = form.levers.get(String(written.fields.switch.value).slice(1));
      const chosen = String(lever?.node?.value);
      const inCase = own(written.fields.cases?.fields, chosen);
      target += inCase ? `.cases.${quoted(chosen)}` : '.otherwise';
      written = inCase ?? written.fields.otherwise;
      if (lever) this.switches.push(lever);
    }
    this.target = target;
    this.given = written !== undefined && written.value !== null;
    this.node = this.given ? written : key.otherwise;
  }

  /** The same place in Redd's newest answer, which may have come while a dialog was open. */
  get current() {
    return newest.fields.find((field) => field.path === this.path) ?? this;
  }

  /** What it holds, with any edit that Redd has not yet answered. */
  get value() {
    return Object.hasOwn(this, 'edited') ? this.edited : plain(this.node);
  }

  targetOf(name) {
    if (this.isBareList) return this.target;
    if (this.target) return `${this.target}.${quoted(name)}`;
    // Quotes tell a key from a lever of the same name.
    return this.form.levers.has(name) ? `"${name}"` : name;
  }

  /** One value can stand for a list of one, and then has no number. */
  get isBareList() {
    return this.shape.kind === 'list' && !this.node?.items;
  }

  /** Whether one box or list shows it. */
  get isSingle() {
    return SINGLE.has(this.shape.kind) || (this.shape.kind === 'rate' && !this.node?.fields);
  }

  /** Whether the scenario says anything here. */
  get isUsed() {
    return this.written !== undefined || this.key.required;
  }

  /** The levers that its text names. */
  get levers() {
    const names = String(this.node?.value).match(/(?<=\$)\w+/g) ?? [];
    return [...new Set(names)].map((name) => this.form.levers.get(name)).filter((lever) => lever && lever !== this);
  }

  /** The lever that gives its value, with no arithmetic. */
  get lever() {
    return this.isInLever ? undefined : this.levers.find((lever) => this.node.value === `$${lever.name}`);
  }

  get isInLever() {
    return this.isLever || Boolean(this.parent?.isInLever);
  }

  /** The word for the form that it takes, such as byYear; none for a constant. */
  get formName() {
    const { tag, forms } = this.shape;
    const fields = this.node?.fields ?? {};
    if (!tag) return Object.keys(forms).find((name) => name in fields);
    const word = fields[tag]?.value;
    return this.form.levers.get(String(word).slice(1))?.node?.value ?? word;
  }

  get children() {
    this.found ??= this.findChildren();
    return this.found;
  }

  child(name) {
    return this.children.find((child) => child.name === name);
  }

  /** An entry of a map or an item of a list, which need not be there yet. */
  entry(name, written) {
    return new Field(this.form, this, { name, shape: this.shape.item, isEntry: true }, written);
  }

  findChildren() {
    const { kind, forms, record } = this.shape;
    const fields = this.node?.fields ?? {};
    if (kind === 'list') {
      const items = this.node?.items ?? (this.node ? [this.node] : []);
      return items.map((item, index) => this.entry(String(index + 1), item));
    }
    if (kind === 'map') {
      const names = Object.keys(fields);
      if (this.shape.names.kind === 'years') names.sort();
      return names.map((name) => this.entry(name, fields[name]));
    }
    const keys = this.form.records[forms ? own(forms, this.formName)?.record : record] ?? [];
    return keys.map((key) => new Field(this.form, this, key, fields[key.name]));
  }

  /** Gives it a value. Undefined removes it. */
  write(value) {
    const { parent } = this;
    const removes = value === undefined;
    this.edited = value;
    if (parent?.isWrittenWhole || (removes && parent?.shape.kind === 'list')) parent.writeChild(this.name, value);
    else if (removes) setTarget(this.wholeTarget, null);
    else setTarget(this.target, value);
  }

  /** A lever has one setting, which other pages move too. A default must keep its other parts. */
  get isWrittenWhole() {
    if (this.given) return this.isInLever || Boolean(this.parent?.isWrittenWhole);
    const parts = Object.keys(this.node?.fields ?? {}).length;
    return parts > 0 || this.written !== undefined || Boolean(this.parent?.isWrittenWhole);
  }

  writeChild(name, value) {
    if (this.shape.kind === 'list') {
      this.write(this.children.map((item) => item.value).filter((item) => item !== undefined));
    } else {
      this.write({ ...this.value, [name]: value });
    }
  }

  /** Itself and all that is inside it. */
  *walk() {
    yield this;
    if (this.given || this.shape.kind === 'record') for (const child of this.children) yield* child.walk();
  }
}

/** The whole scenario as a field, with its levers. */
export function fieldsOf(shapes, answer) {
  const form = { ...answer, records: shapes.records, levers: new Map() };
  for (const [name, { fields }] of Object.entries(answer.values.fields.levers?.fields ?? {})) {
    const lever = new Field(form, undefined, leverKey(name, fields, shapes.rate), fields.default, name);
    form.levers.set(name, Object.assign(lever, { isLever: true, path: `levers.${name}` }));
  }
  const root = new Field(form, undefined, { name: '', shape: shapes.scenario }, answer.values, '');
  form.fields = [root, ...form.levers.values()].flatMap((field) => [...field.walk()]);
  newest = form;
  return root;
}

function leverKey(name, fields, rate) {
  const { meaning, unit, range, choices, default: value } = plain({ fields });
  const words = typeof value === 'boolean' ? [true, false] : choices;
  const span = range?.map((end) => (end < 1e4 ? end : end.toLocaleString('en'))).join(' to ');
  const shape = words ? { kind: 'choice', choices: [words].flat().map(String) } : rate;
  return { name, meaning, range: [unit, span].filter(Boolean).join(', '), required: true, shape };
}

function own(object, name) {
  return object && Object.hasOwn(object, name) ? object[name] : undefined;
}

function quoted(name) {
  return name.includes('.') ? `"${name}"` : name;
}
