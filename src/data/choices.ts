import { isEmpty } from '../locale/values.js';
import type { ChoiceRecords, Column } from './column.js';
import { fold } from './fold.js';
import { keyOf, OptionFields } from './option-fields.js';

type ChoiceColumn = Pick<Column, 'choices' | 'textField' | 'valueField'>;

/** Keeps a request's address well within what servers take. */
const VALUES_PER_REQUEST = 100;

const cache = new WeakMap<object, Map<string, Choices>>();

/** A column's choices as they are now. Columns with the same choices share what is known of them. */
export function choicesOf({ choices, textField, valueField }: ChoiceColumn): Choices | undefined {
  if (!choices) return undefined;
  if (!Array.isArray(choices) && !Array.isArray((choices as ChoiceRecords).rows)) {
    throw new TypeError('choices must be an array or a DataSet.');
  }
  const records = Array.isArray(choices) ? { rows: choices as unknown[] } : (choices as ChoiceRecords);
  const owner = records.source ?? records.rows;
  const id = `${textField}\n${valueField || records.keyField}`;
  if (!cache.has(owner)) cache.set(owner, new Map());
  const known = cache.get(owner)!;
  if (known.get(id)?.size !== records.rows.length) known.set(id, new Choices(records, textField, valueField));
  return known.get(id);
}

/** Has a column of references sorted and searched by the texts that it shows, if they are all known. */
export function byText(column: Column): Column {
  try {
    const choices = choicesOf(column);
    return choices && !choices.remote ? { ...column, textOf: choices.textOf } : column;
  } catch {
    // Whoever shows the column reports it.
    return column;
  }
}

/** Goes from a stored value to the text of its choice, and back. Of a source, it knows what has been fetched. */
export class Choices {
  readonly size: number;
  readonly #source: ChoiceRecords['source'];
  readonly #named: readonly [text: string | undefined, value: string | undefined];
  /** Undefined for a value that the source was asked for, and does not have. */
  readonly #byValue = new Map<unknown, unknown>();
  #byText: Map<string, unknown> | undefined;
  #fields: OptionFields;

  constructor({ rows, source, keyField }: ChoiceRecords, textField?: string, valueField?: string) {
    this.size = rows.length;
    this.#source = source;
    this.#named = [textField, valueField || keyField];
    this.#fields = new OptionFields(...this.#named, rows);
    if (this.#fields.error) throw this.#fields.error;
    this.#add(rows);
  }

  get remote(): boolean {
    return !!this.#source;
  }

  /** Whether a value, or each of a list of values, is a choice. A source's are for its server to check. */
  allows(value: unknown): boolean {
    return this.remote || [value].flat().every((each) => this.#byValue.has(keyOf(each)));
  }

  /** A value that is no choice is shown as it is. */
  readonly textOf = (value: unknown): string => {
    if (Array.isArray(value)) return value.map(this.textOf).join(', ');
    return this.#fields.textOf(this.#byValue.get(keyOf(value)) ?? value);
  };

  /** The value of the choice with this text, whatever its case and accents, else with this value. */
  valueFor(text: string): unknown {
    if (!this.#byText) {
      const options = [...this.#byValue.values()].filter((option) => option !== undefined).reverse();
      const texts = options.map((option) => [this.#fields.textOf(option), option] as const);
      this.#byText = new Map([...texts.map(([each, option]) => [fold(each), option] as const), ...texts]);
    }
    const wanted = text.trim();
    const option = this.#byText.get(wanted) ?? this.#byText.get(fold(wanted)) ?? this.#byValue.get(wanted);
    return option === undefined ? undefined : this.#fields.valueOf(option);
  }

  /** Those of some values that the source has not been asked for. */
  unknown(values: readonly unknown[]): unknown[] {
    if (!this.remote) return [];
    return [...new Set(values.flat())].filter((value) => !isEmpty(value) && !this.#byValue.has(keyOf(value)));
  }

  /** Fetches the choices that have these values, or these texts. */
  async fetch(by: 'valueField' | 'textField', wanted: readonly unknown[], signal: AbortSignal): Promise<void> {
    const ask = async (query: object): Promise<void> => {
      const { rows } = await this.#source!({ sort: [], offset: 0, limit: VALUES_PER_REQUEST, ...query }, signal);
      if (!this.#fields.textField || !this.#fields.valueField) this.#fields = new OptionFields(...this.#named, rows);
      this.#add(rows);
    };
    // A first record tells which fields are meant.
    if (wanted.length && !this.#fields[by]) await ask({ limit: 1 });
    const field = this.#fields[by];
    for (let start = 0; field && start < wanted.length; start += VALUES_PER_REQUEST) {
      await ask({ filter: { field, op: 'in', value: wanted.slice(start, start + VALUES_PER_REQUEST) } });
    }
    if (by === 'valueField') for (const value of this.unknown(wanted)) this.#byValue.set(keyOf(value), undefined);
  }

  #add(options: readonly unknown[]): void {
    for (const option of options) this.#byValue.set(this.#fields.keyOf(option), option);
    this.#byText = undefined;
  }
}
