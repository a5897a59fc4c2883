import { ReactiveEffect } from './core.js';
import { Follower } from './follower.js';
import { link, type Follow } from './link.js';
import { withPrivateFieldHint } from './private-fields.js';

/** How often effects may set each other off in one microtask before that counts as a loop. */
const MAX_ROUNDS = 1000;

let queue: Reaction[] = [];
let scheduled = false;
let created = 0;

/** An effect that runs again in the next microtask, once, however many of its sources have changed by then. */
export class Reaction extends ReactiveEffect<void> {
  /** Older reactions go first, so that a list drops an item before the item's own bindings look at it. */
  readonly order = created++;
  queued = false;

  constructor(
    action: () => void,
    /** Silences the reaction by being disposed, which costs less than stopping it. */
    readonly owner?: { disposed: boolean },
  ) {
    super(action);
  }

  /** A source has changed since the last run. One that has been stopped has no sources left. */
  get isDue(): boolean {
    return !this.owner?.disposed && this.dirty;
  }

  override trigger(): void {
    if (this.queued) return;
    this.queued = true;
    queue.push(this);
    if (scheduled) return;
    scheduled = true;
    queueMicrotask(flush);
  }

  /** Receives what a later run threw. */
  fail(error: unknown): void {
    queueMicrotask(() => {
      throw withPrivateFieldHint(error);
    });
  }
}

function flush(): void {
  for (let round = 0; queue.length; round++) {
    const reactions = queue.sort((a, b) => a.order - b.order);
    queue = [];
    for (const reaction of reactions) {
      reaction.queued = false;
      try {
        if (round >= MAX_ROUNDS) throw new Error('Effects keep changing the state that they read, without end.');
        if (reaction.isDue) reaction.run();
      } catch (error) {
        reaction.fail(error);
      }
    }
    if (round > MAX_ROUNDS) for (const reaction of queue.splice(0)) reaction.queued = false;
  }
  scheduled = false;
}

/**
 * Runs `action` now, and again in a microtask after any reactive state that it read has changed.
 * Returns the function that stops it.
 */
export function effect(action: () => unknown): () => void {
  const reaction = new Reaction(action);
  try {
    reaction.run();
  } catch (error) {
    reaction.stop();
    throw withPrivateFieldHint(error);
  }
  return () => reaction.stop();
}

export const follow: Follow = (...what) => new Follower(effect, ...what);

link.follow = follow;
