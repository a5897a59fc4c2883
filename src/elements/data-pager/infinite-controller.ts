import type { ReactiveController, ReactiveElement } from 'lit';
import type { DataSet } from '../../data/data-set.js';

type Pager = ReactiveElement & {
  mode: string;
  records: Pick<DataSet, 'hasNextPage' | 'loading' | 'error' | 'range' | 'loadMore'>;
};

/** Adds the next page when a pager in the mode `infinite` is near the viewport, looking again after each render. */
export class InfiniteController implements ReactiveController {
  readonly #host: Pager;
  readonly #observer = new IntersectionObserver((entries) => entries.at(-1)!.isIntersecting && this.#load(), {
    rootMargin: '200px',
  });
  /** Where the pager stood, and how many rows were on show, when it last loaded more. */
  #last = { top: NaN, rows: Infinity };

  constructor(host: Pager) {
    this.#host = host;
    host.addController(this);
    this.hostUpdated();
  }

  hostUpdated(): void {
    const { isConnected, mode, records } = this.#host;
    this.#observer.disconnect();
    if (isConnected && mode === 'infinite' && records.hasNextPage && !records.loading && !records.error)
      this.#observer.observe(this.#host);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  #load(): void {
    const { offsetTop, records } = this.#host;
    const now = { top: offsetTop, rows: records.range.end };
    // Below a list of fixed height the pager never leaves the view, and would go on until it had loaded every row.
    if (now.top === this.#last.top && now.rows > this.#last.rows) return;
    this.#last = now;
    void records.loadMore();
  }
}
