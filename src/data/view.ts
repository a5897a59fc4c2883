import type { Demand } from './demand.js';
import type { Range, Result } from './result.js';

/**
 * Decides which rows are on show. It moves on to a new result or page only once that has rows to show, so the last
 * rows stay while others load, and when those fail.
 */
export class View<Row> {
  pageIndex = 0;
  pageSize = 0;
  /** How many pages are shown from `pageIndex` on. */
  pages = 1;
  /** Without paging, how many rows count as a page. */
  blockSize = Infinity;
  /** The newest result. */
  result!: Result<Row>;
  shown: { result: Result<Row>; range: Range } | undefined;
  /** The ranges that callers are waiting for. */
  readonly awaited = new Set<Range>();
  /** Whether anybody reads `items`. */
  wantsItems = false;
  /** Undefined until a result has come that needs to know which rows are wanted. */
  demand: Demand | undefined;
  #items: Row[] = [];

  /** The range that should be on show. */
  get page(): Range {
    const start = this.pageIndex * this.pageSize;
    return [start, start + this.pages * (this.pageSize || this.blockSize)];
  }

  get complete(): boolean {
    return this.#needed.every((range) => this.result.has(range));
  }

  /** The rows of the page on show, or the last that were known in full. */
  get items(): Row[] {
    this.wantsItems = true;
    const { result, range } = this.shown ?? {};
    if (range && result?.has(range)) this.#items = rowsOf(result, range) as Row[];
    return this.#items;
  }

  open(result: Result<Row>): void {
    this.result?.want?.([]);
    this.result = result;
    (this.demand ??= result.Demand && new result.Demand(this))?.forget(1);
  }

  goTo(pageIndex: number): void {
    this.pageIndex = pageIndex;
    this.pages = 1;
    if (this.pageSize) this.demand?.forget();
  }

  /** Brings the page into range, and shows the newest result if it is ready. */
  advance(): void {
    const { result, pageSize } = this;
    if (result.total !== undefined && pageSize) {
      const last = Math.max(0, Math.ceil(result.total / pageSize) - 1);
      if (this.pageIndex > last) this.goTo(last);
    }
    if (result.has(this.#needed[0]!)) this.shown = { result, range: this.page };
  }

  get #needed(): Range[] {
    return this.demand?.needed ?? [this.page];
  }
}

/** The rows of a range, as far as the result is known to go. */
export function rowsOf<Row>(result: Result<Row>, [start, end]: Range): (Row | undefined)[] {
  const rows = [];
  for (let index = start, stop = Math.min(end, result.known); index < stop; index++) rows.push(result.at(index));
  return rows;
}
