import type { ReactiveController, ReactiveElement } from 'lit';
import type { DataSet } from '../../data/data-set.js';
import { fold } from '../../data/fold.js';
import { matchQuickly } from '../../data/large/match-quickly.js';
import type { Query } from '../../data/query.js';
import { rowTest } from '../../data/row-test.js';
import { BzErrorEvent, toError } from '../../dom/error-event.js';
import { RecordsController, type RecordsData } from '../../dom/records-controller.js';
import { OptionFields, keyOf } from '../../data/option-fields.js';

type Host = ReactiveElement & { data?: unknown; for?: string; textField?: string; valueField?: string };

/** How many matches a source is asked for, to find one with exactly the typed text. */
const EXACT_SEARCH_LIMIT = 100;
const NO_ROW = {};

/** Knows a combo box's options, and finds the one for a value or a text: in memory, or by asking the source. */
export class OptionsController implements ReactiveController {
  fields = new OptionFields(undefined, undefined, []);
  /** Changes whenever the options do. */
  version = 0;

  readonly #host: Host;
  readonly #records: RecordsController<object>;
  #inputs: unknown[] = [];
  /** The option of each chosen value that was looked for; undefined if it has none, or none yet. */
  #found = new Map<unknown, unknown>();
  readonly #requests = new Set<AbortController>();
  #requestError: Error | undefined;
  #source: unknown;

  constructor(host: Host) {
    this.#host = host;
    this.#records = new RecordsController(host, () => ({ data: host.data as RecordsData<object>, for: host.for }));
    host.addController(this);
  }

  get records(): DataSet<object> {
    return this.#records.records;
  }

  get loading(): boolean {
    return this.#requests.size > 0;
  }

  get error(): Error | undefined {
    return this.#records.error ?? this.fields.error ?? this.#requestError;
  }

  /** The text of a chosen value. One that no option has is shown as it is. */
  textOf(value: unknown): string {
    return this.fields.textOf(this.optionOf(value) ?? value);
  }

  optionOf(value: unknown): unknown {
    return this.#found.get(keyOf(value));
  }

  /** Notes an option that the user chose, which then need not be looked for. */
  remember(option: unknown): void {
    this.#found.set(this.fields.keyOf(option), option);
  }

  /** Finds the options of some values, in one pass or one request, and forgets those of all others. */
  lookUp(values: readonly unknown[]): void {
    if (!this.#host.isConnected) return;
    const missing = values.filter((value) => !this.#found.has(keyOf(value)));
    this.#found = new Map(values.map((value) => [keyOf(value), this.optionOf(value)]));
    if (!missing.length) return;
    this.#take(this.#known);
    const { valueField: field } = this.fields;
    const value = missing.filter((each) => this.optionOf(each) === undefined);
    if (!value.length || !field || !this.records.source || !this.records.capabilities.filter) return;
    // Without the set's own filter: a record may well refer to an option that can no longer be chosen.
    void this.#ask({ filter: { field, op: 'in', value }, limit: value.length }).then((rows) => this.#take(rows));
  }

  /** Calls `found` with the option that has this very text, if there is one: at once, unless a source must be asked. */
  findByText(text: string, found: (option: unknown) => void): void {
    const { records, fields } = this;
    const wanted = fold(text.trim());
    const startsAlike = matchQuickly('startsWith', text.trim());
    const isAlike = (other: string): boolean => startsAlike(other) && fold(other) === wanted;
    const pick = (rows: readonly object[], test?: (row: object) => boolean): void => {
      const alike = rows.filter((row) => isAlike(fields.textOf(row)) && (!test || test(row)));
      if (alike.length) found(alike.find((row) => fields.textOf(row) === text.trim()) ?? alike[0]);
    };
    if (!records.source) return pick(records.rows, records.filter && rowTest(records));
    const searchFields = this.searchFields && [...this.searchFields];
    void this.#ask({ filter: records.filter, search: text.trim(), searchFields, limit: EXACT_SEARCH_LIMIT }).then(pick);
  }

  /** The fields that a source should search. */
  get searchFields(): readonly string[] | undefined {
    const { textField } = this.fields;
    return this.records.options.searchFields ?? (textField ? [textField] : undefined);
  }

  retry(): void {
    this.records.retry();
    this.#abort();
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    const { records } = this;
    const { textField, valueField } = this.#host;
    const named = [textField, valueField || records.keyField] as const;
    // A source's first rows arrive later; once they have, its pages come and go without changing what the options are.
    const inputs = [records, records.rows, records.source, this.#known.length > 0, records.versionOf(NO_ROW), ...named];
    if (inputs.every((input, index) => input === this.#inputs[index])) return;
    const { error } = this.fields;
    this.#inputs = inputs;
    this.fields = new OptionFields(...named, this.#known);
    this.version++;
    if (records.source && records.source === this.#source) this.#forgetMisses();
    else {
      this.#abort();
      this.#found.clear();
    }
    this.#source = records.source;
    if (this.fields.error?.message !== error?.message) this.#report(this.fields.error);
  }

  hostDisconnected(): void {
    this.#abort();
  }

  get #known(): readonly object[] {
    return this.records.source ? this.records.items : this.records.rows;
  }

  #take(rows: readonly unknown[]): void {
    const { valueOf } = this.fields;
    const keys = [...this.#found.keys()].filter((key) => this.#found.get(key) === undefined);
    // Making text of a million numbers, or looking a million texts up in a map, would block the page.
    const numbers = keys.map((key) => (typeof key === 'string' && keyOf(+key) === key ? +key : NaN));
    for (let index = 0, left = keys.length; left && index < rows.length; index++) {
      const value = valueOf(rows[index]);
      const at = typeof value === 'number' ? numbers.indexOf(value) : keys.indexOf(keyOf(value));
      if (at < 0 || this.#found.get(keys[at]) !== undefined) continue;
      this.#found.set(keys[at], rows[index]);
      left--;
    }
  }

  /** Lets values that have no option be looked for again. */
  #forgetMisses(): void {
    if (this.loading) return this.#take(this.#known);
    for (const [key, option] of this.#found) if (option === undefined) this.#found.delete(key);
  }

  #abort(): void {
    for (const request of this.#requests) request.abort();
    this.#requests.clear();
    this.#requestError = undefined;
    this.#forgetMisses();
  }

  async #ask(query: Omit<Query, 'sort' | 'offset'>): Promise<object[]> {
    const request = new AbortController();
    this.#requests.add(request);
    try {
      const { rows } = await this.records.source!({ sort: [], offset: 0, ...query }, request.signal);
      return request.signal.aborted ? [] : [...rows];
    } catch (error) {
      if (!request.signal.aborted) this.#report((this.#requestError = toError(error)));
      return [];
    } finally {
      this.#requests.delete(request);
      // After the caller has taken the rows.
      queueMicrotask(() => this.#host.requestUpdate());
    }
  }

  #report(error: Error | undefined): void {
    if (error) this.#host.dispatchEvent(new BzErrorEvent(error));
  }
}
