import { nextTask } from './next-task.js';

/** Short enough that a slice plus a garbage collection stays well inside a 50 ms task. */
const SLICE_MS = 12;

/** Cuts long work into short tasks: `if (slice.spent) await slice.pause();` every few hundred rows. */
export class TimeSlice {
  readonly #signal: AbortSignal | undefined;
  #end = performance.now() + SLICE_MS;

  constructor(signal?: AbortSignal) {
    this.#signal = signal;
  }

  get spent(): boolean {
    return performance.now() > this.#end;
  }

  /** Lets other tasks run, then starts a new slice. Rejects with the signal's reason once it has aborted. */
  async pause(): Promise<void> {
    await nextTask();
    this.#signal?.throwIfAborted();
    this.#end = performance.now() + SLICE_MS;
  }
}
