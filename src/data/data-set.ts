import type { Follower } from '../state/follower.js';
import { isReactive, link, markRaw, toRaw, touch, untracked } from '../state/link.js';
import { checkCount, fingerprint, quote } from './check.js';
import type { Column } from './column.js';
import { fieldReader, writeField, type AnyRow } from './field.js';
import { findColumn } from './fields.js';
import { conditionsOf } from './filter.js';
import { MemoryStore } from './memory/memory-store.js';
import { keyReader } from './memory/table.js';
import { checkOptions, criteriaOf, DEFAULT_BLOCK_SIZE, type DataSetOptions } from './options.js';
import type { Capabilities, Criteria, Filter, Sort, Source } from './query.js';
import { RemoteStore } from './remote/remote-store.js';
import type { Range, Result } from './result.js';
import { Runner } from './runner.js';
import type { Store } from './store.js';
import { rowsOf } from './view.js';

const NONE: readonly never[] = Object.freeze([]);

/** Records in memory or on a server, with their sort, filter, search and page. Every property is reactive. */
export class DataSet<Row extends object = AnyRow> {
  readonly #runner = new Runner<Row>(() => this.#open(criteriaOf(this.#options)));
  readonly #changes = this.#runner.changes;
  readonly #view = this.#runner.view;
  readonly #changed = this.#runner.changed;
  readonly #rowVersions = new WeakMap<Row, number>();
  #options: DataSetOptions<Row> = {};
  #store!: Store<Row>;
  #keyOf = keyReader<Row>(undefined);
  #follower: Follower<Row> | undefined;
  #following = false;
  /** What the newest result depends on. Empty when it must be made again whatever the query is. */
  #inputs: unknown[] = [];
  #version = 0;
  #allRowsVersion = 0;
  #items: [changes: number, rows: readonly Row[]] | undefined;

  constructor(options: DataSetOptions<Row> = {}) {
    // A proxy, ours or a Vue app's, could not reach the private fields.
    markRaw(this);
    this.configure(options);
  }

  /** Every row in memory, in the order given. Assigning keeps the sort, filter and page. */
  get rows(): readonly Row[] {
    this.#changes.track();
    return this.#memory?.rows ?? NONE;
  }
  set rows(rows: readonly Row[]) {
    this.configure({ rows });
  }

  get source(): Source<Row> | undefined {
    return this.options.source;
  }
  set source(source: Source<Row> | undefined) {
    this.configure({ source });
  }

  get sort(): readonly Sort[] {
    return this.options.sort ?? NONE;
  }
  set sort(sort: readonly Sort[]) {
    this.configure({ sort });
  }

  get filter(): Filter | undefined {
    return this.options.filter;
  }
  set filter(filter: Filter | undefined) {
    this.configure({ filter });
  }

  get search(): string {
    return this.options.search ?? '';
  }
  set search(search: string) {
    this.configure({ search });
  }

  /** Zero-based. A page past the end becomes the last page. */
  get pageIndex(): number {
    return this.#runner.current().pageIndex;
  }
  set pageIndex(pageIndex: number) {
    this.configure({ pageIndex });
  }

  /** 0 is no paging. Changing it goes to the page that holds the first row on show. */
  get pageSize(): number {
    return this.options.pageSize ?? 0;
  }
  set pageSize(pageSize: number) {
    this.configure({ pageSize });
  }

  get keyField(): string | undefined {
    return this.options.keyField;
  }

  get columns(): readonly Column<Row>[] {
    return this.options.columns ?? NONE;
  }
  set columns(columns: readonly Column<Row>[]) {
    this.configure({ columns });
  }

  get locale(): string | undefined {
    return this.options.locale;
  }
  set locale(locale: string | undefined) {
    this.configure({ locale });
  }

  /** The last settled page. For small data in memory it is current at once. */
  get items(): readonly Row[] {
    const [view, changes] = [this.#runner.current(), this.#changes.track()];
    if (this.#items?.[0] !== changes) this.#items = [changes, this.#watched(view.items)];
    return this.#items[1];
  }

  /** How many rows match. Undefined while that is not known, as with a source that does not count. */
  get total(): number | undefined {
    return this.#shown()?.total;
  }

  /** 0 if no row matches; undefined while the total is. */
  get pageCount(): number | undefined {
    const { total, pageSize } = this;
    return total && (pageSize ? Math.ceil(total / pageSize) : 1);
  }

  /** Whether rows follow those on show, or may do. */
  get hasNextPage(): boolean {
    return !!this.#shown() && this.#view.page[1] < (this.total ?? Infinity);
  }

  /** Whether rows that should be on show are still on their way. */
  get loading(): boolean {
    const view = this.#runner.current();
    return !view.result.error && !view.complete;
  }

  /** Why the current query failed. The rows from before stay. */
  get error(): Error | undefined {
    return this.#runner.current().result.error ?? this.#store.error;
  }

  /** Resolves when all work for the current query is done. It never rejects: see `error`. */
  async settled(): Promise<void> {
    const done = (): boolean => !this.loading && !this.#view.result.busy && !this.#store.busy;
    await this.#runner.until([0, 0], done);
  }

  /** Any window of the result, whatever the page, as soon as it is known. */
  async slice(start = 0, end = Infinity, signal?: AbortSignal): Promise<Row[]> {
    const range = [checkCount('start', start), end === Infinity ? end : checkCount('end', end)] as const;
    return this.#read(range, (result) => rowsOf(result, range) as Row[], signal);
  }

  /** Every matching row, in order and ignoring paging, a batch at a time. */
  async *all(signal?: AbortSignal): AsyncGenerator<Row[], void> {
    const open = (result: Result<Row>): ReturnType<Result<Row>['batches']> => result.batches(signal);
    const batches = this.#memory ? await this.#read([0, Infinity], open, signal) : open(this.#runner.current().result);
    for await (const batch of batches) {
      signal?.throwIfAborted();
      yield batch;
    }
  }

  /** Adds a row. With a source, which must hold the row already, the rows are fetched again. */
  insert(row: Row): void {
    this.#add(row, false);
  }

  /** @internal As `insert`, but a row that `remove` took out goes back to its place. */
  restore(row: Row): void {
    this.#add(row, true);
  }

  /** Assigns the patch to the row with this key. Its keys may be dotted paths. */
  update(key: unknown, patch: Partial<Row> | AnyRow): void {
    const row = this.#require(key);
    const { keyField } = this.#options;
    const memory = this.#memory;
    if (memory && keyField && keyField in patch) {
      memory.claim(fieldReader(keyField)(patch) ?? row, memory.find(toRaw(key)));
    }
    try {
      for (const [field, value] of Object.entries(patch)) {
        writeField(row, field, toRaw(value));
        touch(row, field in row ? field : field.split('.')[0]!);
      }
    } finally {
      this.#rowChanged(row);
    }
  }

  /** Removes the row with this key. With a source, which must have dropped it already, the rows are fetched again. */
  remove(key: unknown): void {
    const memory = this.#memory;
    if (!memory) return this.refresh();
    const position = memory.find(this.#keyOf(this.#require(key)));
    memory.remove(position);
    this.#moved(position);
  }

  /** Reads the rows again, after they were changed in place or on the server. The page stays. */
  refresh(): void {
    this.#load(this.#options, this.#memory?.rows);
    this.#changed();
  }

  /** Tries again what failed. */
  retry(): void {
    this.#view.result?.retry?.();
    this.#changed();
  }

  /** Adds the next page to `items`. Changing the page or the query goes back to one page. */
  async loadMore(): Promise<void> {
    if (untracked(() => this.hasNextPage && this.#view.complete)) this.#view.pages++;
    this.retry();
    await this.settled();
  }

  /** @internal Sets several options as one change. If one is wrong it throws, and nothing changes. */
  configure(changes: DataSetOptions<Row>): void {
    const [old, view] = [this.#options, this.#view];
    const { pageIndex, ...given } = untracked(() => checkOptions(changes));
    const next = { ...old, ...given };
    if (given.rows) next.source = undefined;
    if (given.source) next.rows = undefined;
    const differs = (name: keyof typeof next): boolean => next[name] !== old[name];
    const newSource = differs('source');

    if ('rows' in given || newSource || !this.#store) {
      this.#load(next, next.rows);
      this.#options = next;
      this.follow(true);
    } else if (differs('keyField') && this.#memory) this.#load(next, this.#memory.rows);
    this.#options = next;
    this.#keyOf = keyReader(next.keyField);

    const pageSize = next.pageSize ?? 0;
    if (pageSize !== view.pageSize) view.goTo(pageSize && Math.floor(view.page[0] / pageSize));
    view.pageSize = pageSize;
    view.blockSize = next.source ? next.blockSize || DEFAULT_BLOCK_SIZE : Infinity;
    const question = ({ sort = [], filter, search = '', groupBy = [], parentKey }: typeof next): string =>
      fingerprint([sort, filter, search.trim(), groupBy, parentKey]);
    if (newSource || question(next) !== question(old)) view.goTo(0);
    if (pageIndex !== undefined) {
      view.goTo(pageSize && pageIndex);
      view.result?.retry?.();
    }
    this.#changed();
  }

  /** @internal The options as they were last set. */
  get options(): Readonly<DataSetOptions<Row>> {
    this.#changes.track();
    return this.#options;
  }

  /** @internal */
  get capabilities(): Capabilities {
    this.#changes.track();
    return this.#store.capabilities;
  }

  /**
   * @internal The part of the result that a control shows: the settled page, or without paging every row that is known
   * to exist. Read its rows with `peek`.
   */
  get range(): { start: number; end: number } {
    const { shown, pageSize } = this.#runner.current();
    const [start, end] = shown && pageSize ? shown.range : [0, Infinity];
    return { start, end: Math.max(start, Math.min(end, shown?.result.known ?? 0)) };
  }

  /** @internal The rows of a window of the result, now. Those not known yet are undefined, and are asked for. */
  peek(start: number, end: number): (Row | undefined)[] {
    const range = [Math.max(0, start), end] as const;
    const view = this.#runner.lookAt(range);
    return view.shown ? this.#watched(rowsOf(view.shown.result, range)) : [];
  }

  /** @internal */
  keyOf(row: Row): unknown {
    return this.#keyOf(row);
  }

  /** @internal The row with a key, whether or not it matches. Of a source, only fetched rows are found. */
  rowOf(key: unknown): Row | undefined {
    const memory = this.#memory;
    key = toRaw(key);
    if (memory) return toRaw(memory.slots[memory.find(key)]);
    return this.#view.shown?.result.find?.((row) => this.#keyOf(row) === key);
  }

  /** @internal The index of a key's row in the result, or -1 if it does not match or its place is not known yet. */
  indexOf(key: unknown): number {
    const [result, row] = [this.#shown(), this.rowOf(key)];
    return result && row ? result.indexOf(row) : -1;
  }

  /** @internal A number that changes when the row must be painted again, and not when only other rows must. */
  versionOf(row: Row): number {
    this.#changes.track();
    return Math.max(this.#rowVersions.get(toRaw(row)) ?? 0, this.#allRowsVersion);
  }

  /** @internal A number that changes when any row is changed, added or removed, or the rows are read again. */
  get revision(): number {
    this.#changes.track();
    return this.#version;
  }

  /** @internal Tells that a row which lies within one of these rows, as a tree's child does, was changed in place. */
  nestedChanged(row: Row): void {
    this.#rowChanged(toRaw(row));
  }

  /** @internal Follows such nested rows too, if the rows are a reactive array. */
  watchNested(rows: readonly Row[]): void {
    this.#watched(rows);
  }

  /** @internal Calls a control's listener on every change. Work stops when nobody is left who reads the rows. */
  attach(listener: () => void): () => void {
    return this.#runner.attach(listener);
  }

  /** @internal Starts or stops following the rows, if they are a reactive array. */
  follow(on: boolean): void {
    const { rows } = this.#options;
    this.#follower?.stop();
    this.#follower = undefined;
    this.#following = on;
    if (!on || !rows || !isReactive(rows)) return;
    const reload = (): void => {
      try {
        this.#load(this.#options, rows);
      } catch (error) {
        this.#memory!.fault = error as Error;
      }
      this.#changed();
    };
    this.#follower = link.follow?.(rows, reload, (row) => this.#rowChanged(row));
    if (this.#follower) return;
    // The array is a Vue app's, say. It may change while effects load, so it is read again then.
    void import('../state/effect.js').then(({ follow }) => {
      link.follow = follow;
      if (!this.#following || this.#options.rows !== rows) return;
      this.follow(true);
      reload();
    });
  }

  get #memory(): MemoryStore<Row> | undefined {
    return this.#store instanceof MemoryStore ? (this.#store as MemoryStore<Row>) : undefined;
  }

  #load(options: DataSetOptions<Row>, rows: readonly Row[] = []): void {
    const { source, keyField } = options;
    const old = this.#memory;
    // What was learnt about a source outlives a refresh.
    if (!source) this.#store = untracked(() => new MemoryStore(rows, keyField, this.#changed));
    else if (source !== this.#options.source) this.#store = new RemoteStore(source, () => this.#options, this.#changed);
    old?.close();
    this.#inputs = [];
    this.#allRowsVersion = ++this.#version;
  }

  #add(row: Row, back: boolean): void {
    const memory = this.#memory;
    if (!memory) return this.refresh();
    // The types of the fields were inferred from no rows.
    if (memory.slots.length === memory.holes) this.#inputs = [];
    this.#moved(memory.insert(toRaw(row), back));
  }

  #require(key: unknown): Row {
    const row = this.rowOf(key);
    if (row === undefined) throw new RangeError(`No row has the key ${quote(key)}.`);
    return row;
  }

  #rowChanged(row: Row): void {
    this.#rowVersions.set(row, ++this.#version);
    const memory = this.#memory;
    let position = memory?.find(this.#keyOf(row)) ?? -1;
    if (memory && memory.slots[position] !== row) {
      // Its key was changed in place.
      position = memory.slots.indexOf(row);
      if (position >= 0) memory.index?.set(this.#keyOf(row), position);
    }
    this.#moved(position);
  }

  #moved(position: number): void {
    this.#version++;
    if (position >= 0) {
      this.#memory!.changed(position);
      if (this.#inputs.length) this.#view.result.changed?.(position);
    }
    this.#changed();
  }

  #watched<Rows extends readonly (Row | undefined)[]>(rows: Rows): Rows {
    this.#follower?.watch(rows);
    return rows;
  }

  #shown(): Result<Row> | undefined {
    return this.#runner.current().shown?.result;
  }

  #open(criteria: Criteria): void {
    const { sort, filter, searchFields = [] } = criteria;
    const { columns = [], keep } = this.#options;
    const used = [...sort, ...conditionsOf(filter)].map((each) => each.field).concat(searchFields);
    const meanings = used
      .map((field) => findColumn(columns, field))
      .flatMap((each) => [each?.type, each?.value, each?.textOf]);
    const inputs = [fingerprint(criteria), keep, ...meanings];
    if (!this.#view.result?.outdated && inputs.every((input, index) => input === this.#inputs[index])) return;
    this.#inputs = inputs;
    this.#view.open(this.#store.open(criteria, columns, keep));
    // A row that is not on show may be changed so that it should be.
    if (used.length || criteria.search) this.#watched(this.#memory?.rows ?? NONE);
  }

  /** Reads the newest result at the first moment that it has the range. */
  async #read<Value>(range: Range, read: (result: Result<Row>) => Value, signal?: AbortSignal): Promise<Value> {
    let value!: Value;
    const done = (): boolean => {
      const { result } = this.#runner.current();
      const ready = result.has(range);
      const error = this.#store.error ?? (ready ? undefined : result.error);
      if (error) throw error;
      if (ready) value = read(result);
      return ready;
    };
    await this.#runner.until(range, done, signal);
    return value;
  }
}
