import { untracked } from '../state/link.js';
import { Changes } from './changes.js';
import type { Range } from './result.js';
import { View } from './view.js';

/** Decides when a `DataSet`'s query runs: once for several changes in a row, and only while somebody reads its rows. */
export class Runner<Row> {
  readonly changes = new Changes();
  readonly view = new View<Row>();
  readonly #open: () => void;
  #stale = true;
  #scheduled = false;
  /** True from when the last control leaves until somebody asks for rows. */
  #resting = false;

  /** `open` gives the view a result for the current query. */
  constructor(open: () => void) {
    this.#open = open;
  }

  /** The view, brought up to date with the query. */
  current(): View<Row> {
    this.changes.track();
    if (this.#resting) this.#schedule();
    return this.#sync();
  }

  readonly changed = (): void => {
    this.#stale = true;
    this.#schedule();
    this.changes.announce();
  };

  /** The view, which has been told that a control shows a range. */
  lookAt(range: Range): View<Row> {
    const view = this.current();
    if (view.demand?.look(range)) {
      view.advance();
      // Not at once: the caller may be an effect that has read `loading` already.
      if (!view.complete) queueMicrotask(() => this.#resting || this.changed());
    }
    return view;
  }

  /** Adds a reader, and gives the function that removes it. */
  attach(listener: () => void): () => void {
    const { listeners } = this.changes;
    listeners.add(listener);
    this.#schedule();
    return () => {
      listeners.delete(listener);
      this.#release();
    };
  }

  /** Keeps the work on a range going until `done` holds. */
  async until(range: Range, done: () => unknown, signal?: AbortSignal): Promise<void> {
    const { awaited } = this.view;
    awaited.add(range);
    signal?.addEventListener('abort', this.changes.announce);
    this.#schedule();
    try {
      while (!signal?.aborted && !untracked(done)) await this.changes.next();
      signal?.throwIfAborted();
    } finally {
      awaited.delete(range);
      signal?.removeEventListener('abort', this.changes.announce);
      if (signal?.aborted) this.#release();
    }
  }

  /** Starts or stops work in a microtask. */
  #schedule(resting = false): void {
    this.#resting = resting;
    if (this.#scheduled) return;
    this.#scheduled = true;
    queueMicrotask(() => {
      this.#scheduled = false;
      this.#sync().demand?.request(this.#resting);
    });
  }

  /** Stops the work that was only for a reader who has left. */
  #release(): void {
    if (this.changes.listeners.size) return this.#schedule();
    this.view.demand?.forget();
    // An effect that still reads the rows runs again, which keeps the work going.
    this.changes.announce();
    this.#schedule(true);
  }

  #sync(): View<Row> {
    if (this.#stale) untracked(this.#open);
    this.#stale = false;
    this.view.advance();
    return this.view;
  }
}
