import { Demand } from '../demand.js';
import { DEFAULT_BLOCK_SIZE } from '../options.js';
import type { Criteria } from '../query.js';
import type { Range, Result } from '../result.js';
import { SourceReader, type Block, type Remote } from './source-reader.js';

const DEFAULT_CACHE_SIZE = 5000;
const MAX_REQUESTS = 4;
/** How many rows `all()` asks for at a time. A server that allows fewer sends fewer. */
const EXPORT_BLOCK_SIZE = 1000;

/** The rows of a source that match one set of criteria, fetched a block at a time into a bounded cache. */
export class RemoteResult<Row extends object> implements Result<Row> {
  readonly Demand = Demand;
  error: Error | undefined;
  readonly #remote: Remote<Row>;
  readonly #criteria: Criteria;
  readonly #reader: SourceReader<Row>;
  /** By index, the oldest first. */
  readonly #rows = new Map<number, Row>();
  /** The token with which to ask for the rows from an index on. */
  readonly #tokens = new Map<number, string | undefined>([[0, undefined]]);
  /** The requests under way, by offset. */
  readonly #requests = new Map<number, AbortController>();
  #wanted: readonly Range[] = [];
  #reported: number | undefined;
  /** The replies so far show that the number of rows is between these two. */
  #atLeast = 0;
  #atMost = Infinity;

  constructor(remote: Remote<Row>, criteria: Criteria) {
    this.#remote = remote;
    this.#criteria = criteria;
    this.#reader = new SourceReader(remote, criteria);
  }

  get total(): number | undefined {
    if (this.#atLeast >= this.#atMost) return this.#atMost;
    return this.#reported === undefined ? undefined : Math.min(this.#reported, this.#atMost);
  }

  get known(): number {
    return this.#reader.byToken ? Math.min(this.#atLeast, this.total ?? Infinity) : (this.total ?? this.#atLeast);
  }

  get busy(): boolean {
    return this.#requests.size > 0;
  }

  at(index: number): Row | undefined {
    return this.#rows.get(index);
  }

  has(range: Range): boolean {
    return this.#firstMissing(range) === undefined;
  }

  indexOf(row: Row): number {
    for (const [index, other] of this.#rows) if (other === row) return index;
    return -1;
  }

  find(test: (row: Row) => boolean): Row | undefined {
    return [...this.#rows.values()].find(test);
  }

  batches(signal?: AbortSignal): AsyncIterable<Row[]> {
    const limit = this.#remote.options().blockSize || EXPORT_BLOCK_SIZE;
    return new SourceReader(this.#remote, this.#criteria).all(limit, signal);
  }

  retry(): void {
    this.error = undefined;
  }

  want(ranges: readonly Range[]): void {
    this.#wanted = ranges;
    const needed = this.error ? new Map<number, number>() : this.#plan();
    for (const [offset, request] of this.#requests) {
      if (needed.has(offset)) continue;
      request.abort();
      this.#requests.delete(offset);
    }
    for (const [offset, limit] of needed) if (!this.#requests.has(offset)) void this.#fetch(offset, limit);
  }

  get #blockSize(): number {
    const { pageSize, blockSize } = this.#remote.options();
    return pageSize || blockSize || DEFAULT_BLOCK_SIZE;
  }

  #firstMissing([start, end]: Range): number | undefined {
    const stop = Math.min(end, this.total ?? Infinity);
    for (let index = start; index < stop; index++) if (!this.#rows.has(index)) return index;
    return undefined;
  }

  /** The limit of each request that should be under way, by its offset. */
  #plan(): Map<number, number> {
    const size = this.#blockSize;
    const blockStart = (index: number): number => index - (index % size);
    const plan = new Map<number, number>();
    for (const [start, end] of this.#wanted) {
      let index = this.#firstMissing([start, end]);
      while (index !== undefined && plan.size < MAX_REQUESTS) {
        if (this.#reader.byToken) return plan.set(this.#tokenBefore(index), size);
        // Past the end of a source that does not count, the last page is found by halving.
        const halving: boolean = index >= this.#atMost;
        if (halving) index = Math.floor((this.#atLeast + this.#atMost - 1) / 2);
        const blockEnd = blockStart(index) + size;
        const from = Math.max(blockStart(index), halving ? this.#atLeast : 0);
        const offset = this.#firstMissing([from, blockEnd])!;
        plan.set(offset, blockEnd - offset);
        index = this.total === undefined ? undefined : this.#firstMissing([blockEnd, end]);
      }
    }
    return plan;
  }

  #tokenBefore(index: number): number {
    let nearest = 0;
    for (const offset of this.#tokens.keys()) if (offset <= index && offset > nearest) nearest = offset;
    return nearest;
  }

  async #fetch(offset: number, limit: number): Promise<void> {
    const request = new AbortController();
    const token = this.#tokens.get(offset);
    this.#requests.set(offset, request);
    try {
      const block = await this.#reader.read(offset, limit, token, request.signal);
      if (request.signal.aborted) return;
      // A source that turns out to page by token has ignored the offset.
      if (token || !offset || !this.#reader.byToken) this.#keep(offset, block);
    } catch (error) {
      if (request.signal.aborted) return;
      this.error = error instanceof Error ? error : new Error(String(error), { cause: error });
    }
    this.#requests.delete(offset);
    this.#remote.notify();
  }

  #keep(offset: number, { rows, total, nextToken, last }: Block<Row>): void {
    const end = offset + rows.length;
    // Rows were added or removed on the server, so those fetched before may have moved.
    if (total !== undefined && total !== (this.#reported ?? total)) {
      this.#evict(0);
      this.#atLeast = Math.min(this.#atLeast, total);
      this.#atMost = Infinity;
    }
    this.#reported = total ?? this.#reported;
    rows.forEach((row, index) => this.#rows.set(offset + index, row));
    if (rows.length) this.#atLeast = Math.max(this.#atLeast, end);
    if (last) this.#atMost = Math.min(this.#atMost, end);
    if (nextToken) this.#tokens.set(end, nextToken);
    this.#evict(this.#remote.options().cacheSize ?? DEFAULT_CACHE_SIZE);
  }

  /** Drops the oldest rows that are not wanted, until only `room` of them are left. */
  #evict(room: number): void {
    const size = this.#blockSize;
    // A block is fetched from its start, so dropping its first rows would have them fetched again and again.
    const isWanted = (index: number): boolean =>
      this.#wanted.some(([start, end]) => start - (start % size) <= index && index < end);
    const spare = [...this.#rows.keys()].filter((index) => !isWanted(index));
    for (const index of spare.slice(0, Math.max(0, spare.length - room))) this.#rows.delete(index);
  }
}
