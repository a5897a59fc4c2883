import type { Demand } from './demand.js';

/** From `start` up to, but without, `end`. */
export type Range = readonly [start: number, end: number];

/** The rows that match one set of criteria, in order. Some may not be known yet. */
export interface Result<Row> {
  /** How many rows match, once that is known. */
  readonly total: number | undefined;
  /** How many rows are known to exist. */
  readonly known: number;
  /** Whether work is left to do. */
  readonly busy: boolean;
  readonly error?: Error | undefined;
  /** True once a result made anew would be better than this one. */
  readonly outdated?: boolean;
  at(index: number): Row | undefined;
  /** Whether every row of the range is known. Those past the end of the result count as known. */
  has(range: Range): boolean;
  /** Where a row is among those that are known, or -1. */
  indexOf(row: Row): number;
  /** Every row from the first, a batch at a time. */
  batches(signal?: AbortSignal): AsyncIterable<Row[]> | Iterable<Row[]>;
  /** Given by a result that has `want`, so that this code loads only along with one. */
  readonly Demand?: typeof Demand;
  /** Names all the ranges that are needed now. Work on others may stop; with none, all work does. */
  want?(ranges: readonly Range[]): void;
  /** Forgets a failure, so that what is wanted is tried again. */
  retry?(): void;
  /** Looks for a row among those fetched. */
  find?(test: (row: Row) => boolean): Row | undefined;
  /** Tells that the row at this position of the table was changed, added or removed. */
  changed?(position: number): void;
}
