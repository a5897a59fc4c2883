import type { Range } from './result.js';
import type { View } from './view.js';

/** Peeked windows are widened to multiples of this, so that neighbouring peeks are one window. */
const WINDOW_STEP = 50;
const MAX_WINDOWS = 4;

/** Knows which rows are wanted, for results that do not have them all at once. */
export class Demand {
  readonly #view: View<unknown>;
  /** The latest windows that controls have looked at, newest first. */
  #windows: Range[] = [];

  constructor(view: View<unknown>) {
    this.#view = view;
  }

  /** The ranges that must be known before nothing on show is missing. The first is the one most looked at. */
  get needed(): Range[] {
    const { page, pageSize, blockSize, wantsItems } = this.#view;
    if (pageSize) return [page, ...this.#windows];
    return [...this.#windows, wantsItems || blockSize < Infinity ? page : [0, WINDOW_STEP]];
  }

  /** Notes that a control shows a range. True if that is news. */
  look([start, end]: Range): boolean {
    const { result, shown, page, pageSize, blockSize } = this.#view;
    const { known, total = Infinity } = result;
    // Reaching the last row that a source is known to have asks for what follows.
    if (!pageSize && blockSize < Infinity && end >= known && known < total) end = Math.max(end, known + 1);
    if (start >= end) return false;
    const within = (range: Range | undefined): boolean => !!range && range[0] <= start && end <= range[1];
    if (pageSize && (within(page) || within(shown?.range))) return false;
    const seen = this.#windows.find(within);
    const range = seen ?? [start - (start % WINDOW_STEP), Math.ceil(end / WINDOW_STEP) * WINDOW_STEP];
    const apart = this.#windows.filter((other) => other[1] <= range[0] || range[1] <= other[0]);
    this.#windows = [range, ...apart].slice(0, MAX_WINDOWS);
    return !seen;
  }

  /** Forgets what controls have looked at, but for the newest `kept` windows. */
  forget(kept = 0): void {
    this.#windows.splice(kept);
  }

  /** Tells the result what to work on. At rest, that is nothing, unless a caller is waiting. */
  request(resting: boolean): void {
    const { result, shown, pageSize, awaited } = this.#view;
    const kept = shown?.result === result && pageSize ? [shown.range] : [];
    result.want?.(resting && !awaited.size ? [] : [...this.needed, ...awaited, ...kept]);
  }
}
