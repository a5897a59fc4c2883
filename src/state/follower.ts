import { reactive, shallowReadArray } from './core.js';
import { toRaw, untracked } from './link.js';

type Effect = (action: () => unknown) => () => void;

/** Watching a row costs about a kilobyte, so only this many are watched at a time. */
const MAX_WATCHED = 2000;

/** Reports changes to a reactive array, and to those of its rows that it is asked to watch. */
export class Follower<Row extends object> {
  readonly #watched = new Map<Row, () => void>();
  readonly #onRow: (row: Row) => void;
  readonly #effect: Effect;
  readonly #stopList: () => void;

  constructor(effect: Effect, list: readonly Row[], onList: () => void, onRow: (row: Row) => void) {
    this.#effect = effect;
    this.#onRow = onRow;
    this.#stopList = this.#watch(() => shallowReadArray(list as Row[]), onList);
  }

  watch(rows: readonly (Row | undefined)[]): void {
    if (rows.length > MAX_WATCHED) return;
    for (const row of rows.map(toRaw)) {
      if (!row || typeof row !== 'object' || this.#watched.has(row)) continue;
      const onChange = (): void => this.#onRow(row);
      this.#watched.set(
        row,
        this.#watch(() => readFields(reactive(row), 2), onChange),
      );
    }
    for (const [row, stop] of this.#watched) {
      if (this.#watched.size <= 2 * MAX_WATCHED) break;
      stop();
      this.#watched.delete(row);
    }
  }

  stop(): void {
    this.#stopList();
    for (const stop of this.#watched.values()) stop();
  }

  #watch(read: () => unknown, onChange: () => void): () => void {
    let runs = 0;
    return this.#effect(() => {
      read();
      if (runs++) untracked(onChange);
    });
  }
}

function readFields(value: unknown, depth: number): void {
  if (depth && value && typeof value === 'object') for (const each of Object.values(value)) readFields(each, depth - 1);
}
