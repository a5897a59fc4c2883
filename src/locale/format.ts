import { dateFormatter, dateOptions } from './date-format.js';
import { isoDateTime, parseIsoDate, wallDay, wallTime } from './dates.js';
import { resolveLocale } from './locale.js';
import { defineMessages, translator } from './messages.js';
import { numberFormatter, numberOptions } from './number-format.js';
import { isEmpty, valueTypes, type Format, type ValueType } from './values.js';

export const valueMessages = defineMessages('value', { yes: 'Yes', no: 'No' });

export interface FormatOptions {
  /** Left out, each value's own type is used. */
  type?: ValueType;
  format?: Format;
  /** An ISO 4217 code such as `USD`. */
  currency?: string;
  locale?: string;
  /** The zone in which instants are shown; the system's by default. */
  timeZone?: string;
}

export type Formatter = (value: unknown) => string;

/** The type that one value suggests. */
export function typeOfValue(value: unknown): ValueType {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  if (value instanceof Date) return 'datetime';
  const iso = typeof value === 'string' ? parseIsoDate(value) : undefined;
  return iso ? (iso.hasTime ? 'datetime' : 'date') : 'text';
}

/** A `number` value as a number, or NaN. Databases send decimals as text, so `'12.50'` counts. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
  return typeof value === 'string' && /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i.test(value) ? Number(value) : NaN;
}

/** A `boolean` value as a boolean. 1 and 0 count, as does their text and `true` and `false` as text. */
export function toBoolean(value: unknown): boolean | undefined {
  const text = toText(value).toLowerCase();
  return text === 'true' || text === '1' ? true : text === 'false' || text === '0' ? false : undefined;
}

/** Any value as plain text, free of locale. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (isEmpty(value)) return '';
  if (value instanceof Date) return isoDateTime(wallTime(value));
  if (Array.isArray(value)) return value.map(toText).join(', ');
  const printable = value as string;
  if (typeof value !== 'object' || (printable.toString ?? {}.toString) !== {}.toString) return String(printable);
  try {
    return JSON.stringify(value);
  } catch {
    // An object that refers to itself has no JSON.
    return '{…}';
  }
}

/** `h:mm:ss`, with hours past 24 and milliseconds only if there are any. */
export function formatDuration(ms: number): string {
  const size = Math.abs(Math.round(ms));
  const belowHour = isoDateTime(size % 3_600_000).slice(13);
  return `${ms < 0 && size ? '-' : ''}${Math.floor(size / 3_600_000)}${belowHour}`;
}

/** Makes the formatters for patterns. */
export interface Patterns {
  number(pattern: string, locale: string): (value: number | bigint) => string;
  date(pattern: string, locale: string): (wall: number) => string;
}

/**
 * `createFormatter` for a known type, without the code for patterns, which it asks for only if the format is one. If it
 * gets none, values are shown as they are.
 */
export function typedFormatter(
  type: ValueType,
  options: FormatOptions,
  patterns: () => Patterns | undefined,
): Formatter {
  const format = fittingFormatter(type, options, patterns);
  return (value) => (isEmpty(value) ? '' : (format(value) ?? toText(value)));
}

/** Its result gives undefined for a value that does not fit the type. */
function fittingFormatter(
  type: ValueType,
  options: FormatOptions,
  patterns: () => Patterns | undefined,
): (value: unknown) => string | undefined {
  const locale = resolveLocale(options.locale);
  const { format, currency, timeZone } = options;
  const unlessNaN = (number: number, show?: (number: number) => string): string | undefined =>
    Number.isFinite(number) ? show?.(number) : undefined;

  switch (type) {
    case 'text':
      return toText;
    case 'number': {
      const intl = numberOptions(format, currency);
      const show = intl ? numberFormatter(intl, locale) : patterns()?.number(format as string, locale);
      return (value) => (typeof value === 'bigint' ? show?.(value) : unlessNaN(toNumber(value), show));
    }
    case 'boolean':
      return (value) => {
        const flag = toBoolean(value);
        return flag === undefined ? undefined : translator(valueMessages, locale)(flag ? 'yes' : 'no');
      };
    case 'date':
    case 'datetime': {
      const isDay = type === 'date';
      const intl = dateOptions(format || (isDay ? 'd' : 'g'));
      const zone = (!isDay && intl?.timeZone) || timeZone;
      const show = intl ? dateFormatter(intl, locale, zone) : patterns()?.date(format as string, locale);
      return (value) => unlessNaN((isDay ? wallDay : wallTime)(value, zone), show);
    }
    case 'duration':
      return (value) => unlessNaN(toNumber(value), formatDuration);
    default:
      throw new RangeError(`"${String(type)}" is not a type. Use one of: ${valueTypes.join(', ')}.`);
  }
}
