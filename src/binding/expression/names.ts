import type { FormatOptions } from '../../locale/format.js';
import { formatValue } from '../../locale/formatter.js';
import { translate } from '../../locale/app-messages.js';
import type { MessageParams } from '../../locale/messages.js';
import type { Format } from '../../locale/values.js';
import { toRaw } from '../../state/core.js';
import type { DataContext } from '../context.js';
import type { Location } from './access.js';

/** What an expression is evaluated in. */
export interface Environment {
  context: DataContext;
  /** The locale for `format()` and `t()`. */
  locale(): string;
  /** The data lacks a name. `everFound` tells whether the same expression has found it in any other item. */
  missing(name: string, context: DataContext, everFound: () => boolean): void;
  /** Set while a command runs. */
  event?: Event;
  /** Hears of each call, and its result. */
  called?(callee: Location, result: unknown): void;
}

type Reader = (environment: Environment) => unknown;

const builtIns = new Map<string, Reader>(
  Object.entries({
    undefined: () => undefined,
    NaN: () => NaN,
    Infinity: () => Infinity,
    _event: ({ event }) => event,
    _index: ({ context }) => context.nearest(({ index }) => index),
    _level: ({ context }) => context.nearest(({ origin }) => origin.level),
    _parentItem: ({ context }) =>
      context.nearest(({ origin }) => (origin.level === undefined ? undefined : origin))?.parentItem?.data,
    _control: ({ context }) => context.nearest(({ origin }) => origin.control),
    format: (environment) => (value: unknown, format?: Format, options?: FormatOptions | string) => {
      const more = typeof options === 'string' ? { currency: options } : options;
      return formatValue(value, { format, locale: environment.locale(), ...more });
    },
    t: (environment) => (key: string, params?: MessageParams) => translate(key, params, environment.locale()),
  } satisfies Record<string, Reader>),
);

/** For `_this`, `_root`, `_parent`, `_parent2` and so on: the way from a context to the one that the name means. */
export function contextNamed(name: string): ((context: DataContext) => DataContext | undefined) | undefined {
  if (name === '_this') return (context) => context.self;
  if (name === '_root') return (context) => context.root;
  const match = /^_parent([1-9]\d?)?$/.exec(name);
  if (!match) return undefined;
  const steps = Number(match[1] ?? 1);
  return (context: DataContext | undefined) => {
    for (let step = 0; step < steps; step++) context = context?.parent;
    return context;
  };
}

export function builtIn(name: string): Reader | undefined {
  const find = contextNamed(name);
  return find ? ({ context }) => find(context)?.data : builtIns.get(name);
}

/** The names of an object's own and inherited members. */
export function membersOf(data: unknown): string[] {
  const names: string[] = [];
  let holder = toRaw(Object(data)) as object | null;
  for (; holder && holder !== Object.prototype; holder = Reflect.getPrototypeOf(holder)) {
    names.push(...Object.getOwnPropertyNames(holder).slice(0, 500));
  }
  return names.filter((name) => name !== 'constructor');
}

/** Every name that an expression could use in a context. */
export function namesIn(context: DataContext): string[] {
  return [...membersOf(context.data), ...builtIns.keys(), 'busy', '_this', '_parent', '_root'];
}
