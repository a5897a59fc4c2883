import { fingerprint } from '../../../../data/check.js';
import type { AnyRow } from '../../../../data/field.js';
import { SMALL } from '../../../../data/memory/table.js';
import { rowTest } from '../../../../data/row-test.js';
import { sameItems } from '../../../../data/same-items.js';
import { currentMatch, isCurrent, matchTest, visitRows } from '../../../../data/selection/matching.js';
import { Selection } from '../../../../data/selection/selection.js';
import { TimeSlice } from '../../../../data/time-slice.js';
import { BzSelectionChangeEvent } from '../../../../dom/selection-change-event.js';
import { isReactive } from '../../../../state/link.js';
import type { GridContext } from '../feature.js';

/** Keeps a grid's selection in step with its `selected` property and its records. */
export class SelectionController {
  selection = Selection.none;
  /** Whether every matching record is selected. */
  all = false;
  readonly #grid: GridContext;
  #given: unknown;
  #stopWatching: (() => void) | undefined;
  #matches: (row: AnyRow) => boolean = () => false;
  /** What `all` was last worked out from. */
  #tallied: unknown[] = [];
  #tally = new AbortController();
  /** The array that the records were given, and how many of them there were. */
  #loaded: [given: unknown, count: number] = [undefined, 0];
  #mayHaveLost = false;
  /** Work for the user's last action, which their next one stops. */
  #action = new AbortController();

  constructor(grid: GridContext) {
    this.#grid = grid;
  }

  /** How many records are selected, if that is known. */
  get count(): number | undefined {
    const { keys, match, except } = this.selection;
    const { records } = this.#grid;
    if (!match) return keys.size;
    return isCurrent(match, records) && records.total ? records.total - except.size + keys.size : undefined;
  }

  /** Tells whether a record is selected. Later changes to the selection do not affect it. */
  get test(): (row: AnyRow) => boolean {
    const [selection, matches, { records }] = [this.selection, this.#matches, this.#grid];
    return (row) => selection.has(records.keyOf(row), matches(row));
  }

  has(row: AnyRow): boolean {
    return this.selection.has(this.#grid.records.keyOf(row), this.#matches(row));
  }

  /** `base` with these records selected, or not. */
  changed(base: Selection, rows: readonly AnyRow[], selected: boolean): Selection {
    const { records } = this.#grid;
    return base.with(
      rows.map((row) => [records.keyOf(row), !!base.match && this.#matches(row)]),
      selected,
    );
  }

  /** Runs what the user asked for, which gives the new selection. True if that changed anything. */
  async act(action: (signal: AbortSignal) => Selection | Promise<Selection>): Promise<boolean> {
    this.#action.abort();
    const { signal } = (this.#action = new AbortController());
    // A check box has changed itself by now, whatever comes of this.
    this.#grid.host.requestUpdate();
    try {
      const result = action(signal);
      const next = result instanceof Selection ? result : await result;
      return !signal.aborted && this.#commit(next);
    } catch (error) {
      if (!signal.aborted) this.#grid.report(error);
      return false;
    }
  }

  /** Every matching record: their keys, or a description of them if they are on a server. */
  async everything(signal: AbortSignal): Promise<Selection> {
    const { records, host } = this.#grid;
    const keys = new Set<unknown>();
    if (records.source && !host.itemChildren) return new Selection(keys, currentMatch(records));
    await this.#visitMatching((row) => void keys.add(records.keyOf(row)), signal);
    return new Selection(keys);
  }

  forget(keys: readonly unknown[]): void {
    const gone = keys.map((key) => [key, false] as const);
    this.#commit(this.selection.with(gone, false));
  }

  update(): void {
    const { host, records, rows } = this.#grid;
    if (host.selected !== this.#given) this.#take(host.selected);
    this.#matches = matchTest(this.selection.match, records);
    const loaded: [unknown, number] = [records.options.rows, records.rows.length];
    this.#mayHaveLost = loaded[0] === this.#loaded[0] && (this.#mayHaveLost || loaded[1] < this.#loaded[1]);
    this.#loaded = loaded;

    const query = fingerprint([records.filter, records.search]);
    const inputs = [this.selection, records.rows, records.total, records.loading, rows.count, query];
    if (sameItems(inputs, this.#tallied)) return;
    this.#tallied = inputs;
    this.#tally.abort();
    const { signal } = (this.#tally = new AbortController());
    this.#review(signal).catch((error: unknown) => signal.aborted || this.#grid.report(error));
  }

  stop(): void {
    this.#tally.abort();
    this.#action.abort();
    this.#stopWatching?.();
    this.#given = undefined;
    this.#tallied = [];
  }

  #commit(next: Selection): boolean {
    if (next.equals(this.selection)) return false;
    const { host, records } = this.#grid;
    this.#stopWatching?.();
    this.selection = next;
    this.#matches = matchTest(next.match, records);
    host.selected = this.#given = next.value;
    host.dispatchEvent(new BzSelectionChangeEvent(next.value));
    return true;
  }

  #take(selected: unknown): void {
    this.#given = selected;
    this.#stopWatching?.();
    try {
      const next = Selection.from(selected);
      // A binding hands back what the user has just chosen.
      const echo = next.match
        ? fingerprint(next.value) === fingerprint(this.selection.value)
        : next.equals(this.selection);
      if (!echo) this.selection = next;
    } catch (error) {
      this.#grid.report(error);
    }
    if (Array.isArray(selected) && isReactive(selected)) void this.#watch(selected);
  }

  /** A view model may change its array in place. Only a page that has one pays for the means to follow it. */
  async #watch(selected: readonly unknown[]): Promise<void> {
    const { effect } = await import('../../../../state/effect.js');
    if (selected !== this.#given) return;
    this.#stopWatching?.();
    this.#stopWatching = effect(() => {
      const next = Selection.from([...selected]);
      if (next.equals(this.selection)) return;
      this.selection = next;
      this.#grid.host.requestUpdate();
    });
  }

  /** Drops the keys of removed records, and finds out whether all is selected. */
  async #review(signal: AbortSignal): Promise<void> {
    const { records, host } = this.#grid;
    const { keys, match, except, empty } = this.selection;
    const { total = Infinity, source } = records;
    if (this.#mayHaveLost && keys.size && !match && !host.itemChildren) {
      const present = new Set<unknown>();
      await visitRows(records.rows, (row) => void present.add(records.keyOf(row)), signal);
      signal.throwIfAborted();
      this.#mayHaveLost = false;
      if (this.#commit(new Selection(new Set([...keys].filter((key) => present.has(key)))))) return;
    }
    this.#mayHaveLost = false;
    let all = false;
    if (match && source) all = isCurrent(match, records) && !except.size;
    else if (source && !host.itemChildren)
      all = !empty && records.items.length === total && records.items.every(this.test);
    else if (total && !empty && (match || host.itemChildren || keys.size >= total)) {
      // This is the task that paints the rows.
      if (this.#grid.rows.count > SMALL) await new TimeSlice(signal).pause();
      all = await this.#visitMatching(this.test, signal);
    }
    if (signal.aborted || all === this.all) return;
    this.all = all;
    host.requestUpdate();
  }

  /** A tree's closed branches may not be loaded, so its lines are what "all" means there. */
  #visitMatching(visit: (row: AnyRow) => boolean | void, signal: AbortSignal): Promise<boolean> {
    const { records, host, rows } = this.#grid;
    if (host.itemChildren) return visitRows(recordsBetween(this.#grid, 0, rows.count - 1), visit, signal);
    const test = rowTest(records);
    return visitRows(records.rows, (row) => (test && !test(row)) || visit(row), signal);
  }
}

/** The records on the lines from `first` to `last`. */
export function recordsBetween({ rows }: GridContext, first: number, last: number): AnyRow[] {
  const found: AnyRow[] = [];
  for (let index = first; index <= last; index++) {
    const data = rows.at(index)?.data;
    if (data) found.push(data);
  }
  return found;
}
