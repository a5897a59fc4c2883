import { toRaw } from '../../state/link.js';
import { Demand } from '../demand.js';
import type { Fields } from '../fields.js';
import { Order, type Plan } from '../memory/order.js';
import type { Range, Result } from '../result.js';
import { nextTask } from '../next-task.js';
import { TimeSlice } from '../time-slice.js';
import { extremes } from './extremes.js';
import { allocate, inChunks, type Job } from './job.js';
import { MAX_CHANGED, type RankCache } from './rank-cache.js';
import { sortByRanks } from './ranks.js';

/** How many rows at either end are found ahead of the full order: at least, and at most. */
const [MIN_EARLY, MAX_EARLY] = [150, 2000];
/** A filter shows its first rows before it knows their total, if it takes longer than this: with a full view, or not. */
const [FULL_VIEW_MS, PATIENCE_MS] = [10, 100];
/** Rows that change during a sort are placed afterwards. Past this many, it is better to begin again. */
const MAX_CHANGED_MEANWHILE = 10 * MAX_CHANGED;

/** A result that is worked out in slices: the filter, then the rows at a wanted end, then the full order. */
export class LargeResult<Row extends object> implements Result<Row> {
  readonly Demand = Demand;
  error: Error | undefined;
  outdated = false;
  readonly #plan: Plan<Row>;
  readonly #locale: string | undefined;
  readonly #notify: () => void;
  /** The positions of the rows that have changed since the work began. */
  readonly #changed = new Set<number>();
  #wanted: readonly Range[] = [];
  #mainJob: Job | undefined;
  #earlyJob: Job | undefined;
  /** The positions that pass the filter, ascending. */
  #matches: Uint32Array | undefined;
  /** The first and the last rows of the order, each from its end inward. */
  #head: ArrayLike<number> = [];
  #tail: ArrayLike<number> = [];
  #order: Order<Row> | undefined;
  #running = false;
  #hasNews = false;

  constructor(plan: Plan<Row>, fields: Fields<Row>, ranks: RankCache<Row>, notify: () => void) {
    this.#plan = plan;
    this.#locale = fields.locale;
    this.#notify = notify;
    this.#mainJob = this.#arrange(fields, ranks);
  }

  get total(): number | undefined {
    return this.#order?.total ?? this.#matches?.length;
  }

  get busy(): boolean {
    return !!this.#mainJob;
  }

  get known(): number {
    return this.total ?? this.#head.length;
  }

  at(index: number): Row | undefined {
    if (this.#order) return this.#order.at(index);
    return toRaw(this.#plan.rows[this.#head[index] ?? this.#tail[this.known - 1 - index] ?? -1]);
  }

  has([start, end]: Range): boolean {
    if (this.#order) return true;
    // A changed row may belong anywhere, so what was found early can no longer be vouched for.
    if (this.#changed.size) return false;
    const total = this.total ?? Infinity;
    return Math.min(end, total) <= this.#head.length || start >= total - this.#tail.length;
  }

  indexOf(row: Row): number {
    if (this.#order) return this.#order.indexOf(row);
    const position = this.#plan.rows.indexOf(row);
    const [first, last] = [this.#head, this.#tail].map((end) => Array.from(end).indexOf(position));
    return last! < 0 ? first! : this.known - 1 - last!;
  }

  /** Only for a result that has every row, which its early ends may be. */
  batches(): Iterable<Row[]> {
    return this.#order?.batches() ?? [Array.from({ length: this.known }, (_, index) => this.at(index)!)];
  }

  changed(position: number): void {
    if (this.#order) this.#order.changed(position);
    else this.#changed.add(position);
    this.outdated ||= this.#order ? this.#order.pending > MAX_CHANGED : this.#changed.size > MAX_CHANGED_MEANWHILE;
  }

  retry(): void {
    this.outdated ||= !!this.error;
  }

  want(ranges: readonly Range[]): void {
    this.#wanted = ranges;
    if (this.#mainJob && ranges.length && !this.#running) void this.#run();
  }

  async #run(): Promise<void> {
    this.#running = true;
    // The task that asked may have done much already.
    await nextTask();
    const slice = new TimeSlice();
    try {
      while (this.#mainJob && this.#wanted.length) {
        this.#earlyJob ??= this.#findWantedEnd();
        const job = this.#earlyJob ?? this.#mainJob;
        while (!job.next().done && !slice.spent && !this.#hasNews);
        if (this.#hasNews && this.#mainJob) this.#notify();
        this.#hasNews = false;
        if (this.#mainJob) await slice.pause();
      }
    } catch (error) {
      this.error = error as Error;
      this.#mainJob = this.#earlyJob = undefined;
    }
    this.#running = false;
    if (!this.#mainJob) this.#notify();
  }

  /** The job that finds a wanted range near either end in one pass, if there is such a range. */
  #findWantedEnd(): Job | undefined {
    const matches = this.#matches;
    if (!matches || this.#changed.size) return undefined;
    for (const range of this.#wanted) {
      if (range[0] >= range[1] || this.has(range)) continue;
      const [fromStart, fromEnd] = [Math.min(range[1], matches.length), matches.length - range[0]];
      const count = Math.max(MIN_EARLY, Math.min(fromStart, fromEnd));
      if (count <= MAX_EARLY) return this.#findEnd(matches, count, fromStart <= fromEnd ? 1 : -1);
    }
    return undefined;
  }

  *#findEnd(matches: Uint32Array, count: number, sign: 1 | -1): Job {
    const found = yield* extremes(this.#plan, matches, count, sign, this.#locale);
    if (sign > 0) this.#head = found;
    else this.#tail = found;
    this.#earlyJob = undefined;
    this.#hasNews = true;
  }

  *#arrange(fields: Fields<Row>, cache: RankCache<Row>): Job {
    const { steps, test } = this.#plan;
    let positions = yield* this.#filter();
    const stale: ReadonlySet<number>[] = [this.#changed];
    // With ranks at hand, the full order takes no longer than finding one end of it.
    if (!steps.every((step) => cache.has(step, fields))) {
      this.#matches = positions;
      this.#hasNews = true;
      yield;
    }
    // Each pass is stable, so sorting by the last field first leaves the first field in charge.
    for (const step of [...steps].reverse()) {
      const { ranks, changed } = yield* cache.get(step, fields, positions, !test && !this.#changed.size);
      stale.push(changed);
      positions = yield* sortByRanks(positions, ranks, step);
    }
    this.#order = new Order(this.#plan, positions);
    for (const changed of stale) for (const position of changed) this.#order.changed(position);
    this.#mainJob = this.#matches = undefined;
    this.#head = this.#tail = [];
  }

  *#filter(): Job<Uint32Array> {
    const { rows, test, steps } = this.#plan;
    const kept = yield* allocate(Uint32Array, rows.length);
    let [count, shownAt] = [0, performance.now()];
    yield* inChunks(kept.length, (start, end) => {
      for (let position = start; position < end; position++) {
        const row = rows[position];
        if (row !== undefined && (!test || test(row))) kept[count++] = position;
      }
      if (steps.length) return;
      const viewEnd = this.#wanted[0]?.[1] ?? 0;
      const fillsView = this.#head.length < viewEnd && count >= viewEnd;
      if (performance.now() - shownAt < (fillsView ? FULL_VIEW_MS : PATIENCE_MS)) return;
      shownAt = performance.now();
      this.#head = kept.subarray(0, count);
      this.#hasNews = true;
    });
    return count < kept.length ? kept.slice(0, count) : kept;
  }
}
