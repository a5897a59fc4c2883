// Takes part in reactivity without loading the engine, which a page that has no view model never needs.
import type * as Vue from '@vue/reactivity';
import type { Follower } from './follower.js';

type Engine = Pick<typeof Vue, 'pauseTracking' | 'resetTracking' | 'track' | 'trigger'>;

/** Starts to follow a reactive array and its rows. */
export type Follow = <Row extends object>(
  list: readonly Row[],
  onList: () => void,
  onRow: (row: Row) => void,
) => Follower<Row>;

/** Filled in by the modules that have these, as they load. Until then no effect exists that could miss a change. */
export const link: { engine?: Engine; follow?: Follow } = {};

/** The marks by which the engine, in this copy or a Vue app's, knows its proxies and what it must leave alone. */
interface Marked<Value> {
  __v_raw?: Value;
  __v_isReactive?: boolean;
}

/** The object behind a reactive view; any other value as it is. */
export function toRaw<Value>(value: Value): Value {
  const raw = (value as Marked<Value> | undefined)?.__v_raw;
  return raw ? toRaw(raw) : value;
}

export function isReactive(value: unknown): boolean {
  const marked = value as Marked<unknown> | undefined;
  // A read-only view may wrap a reactive one.
  return !!marked?.__v_raw && (!!marked.__v_isReactive || isReactive(marked.__v_raw));
}

/** Keeps an object from ever being given a reactive view. */
export function markRaw(object: object): void {
  Object.defineProperty(object, '__v_skip', { value: true });
}

/** Makes the running effect depend on a property. */
export function track(owner: object, key: PropertyKey): void {
  link.engine?.track(owner, 'get' as Vue.TrackOpTypes, key);
}

/** Announces that a property was changed behind the back of its object's reactive view. */
export function touch(owner: object, key: PropertyKey): void {
  const raw = toRaw(owner);
  // To the engine, an addition is a change to the key and to the list of keys.
  link.engine?.trigger(raw, 'add' as Vue.TriggerOpTypes, key, Reflect.get(raw, key));
}

/** Runs `action` without making the running effect depend on what it reads. */
export function untracked<Result>(action: () => Result): Result {
  link.engine?.pauseTracking();
  try {
    return action();
  } finally {
    link.engine?.resetTracking();
  }
}
