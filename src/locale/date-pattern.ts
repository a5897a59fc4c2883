import { dateOptions } from './date-format.js';
import type { Format } from './values.js';

/** One piece of a date pattern: a field such as `MM`, or literal text. */
export type DateToken = { field: string } | { literal: string };

const FIELD = /^(yy|yyyy|M{1,4}|d{1,4}|[Hhms]{1,2}|f{1,3}|tt)$/;

/** Reads a date format as Intl options or, for a pattern, as its tokens. */
export function dateStyle(format: Format): Intl.DateTimeFormatOptions | DateToken[] {
  return dateOptions(format) ?? tokensOf(format as string);
}

function tokensOf(format: string): DateToken[] {
  return [...format.matchAll(/'([^']*)'|"([^"]*)"|([a-zA-SU-Z])\3*|[^]/g)].map(([text, single, double, letter]) => {
    if (!letter) return { literal: single ?? double ?? text };
    if (FIELD.test(text)) return { field: text };
    throw new RangeError(
      `"${text}" in the date format "${format}" is unknown. Use d, D, g, t or a pattern such as dd.MM.yyyy HH:mm.`,
    );
  });
}

/** Formats wall times by a pattern such as `dd.MM.yyyy`. */
export function datePatternFormatter(pattern: string, locale: string): (wall: number) => string {
  const tokens = tokensOf(pattern);
  const hasDay = tokens.some((token) => 'field' in token && /^dd?$/.test(token.field));
  const pieces = tokens.map((token) =>
    'field' in token ? fieldFormatter(token.field, locale, hasDay) : () => token.literal,
  );
  return (wall) => pieces.map((piece) => piece(new Date(wall))).join('');
}

function fieldFormatter(field: string, locale: string, hasDay: boolean): (date: Date) => string {
  const name = (type: Intl.DateTimeFormatPartTypes, options: Intl.DateTimeFormatOptions): ((date: Date) => string) => {
    const intl = new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' });
    return (date) => intl.formatToParts(date).find((part) => part.type === type)?.value ?? '';
  };
  const width = field.length > 3 ? 'long' : 'short';
  // Beside a day, many languages inflect the month's name.
  if (field.startsWith('MMM'))
    return name('month', { month: width, day: hasDay && width === 'long' ? 'numeric' : undefined });
  if (field.startsWith('ddd')) return name('weekday', { weekday: width });
  if (field === 'tt') return name('dayPeriod', { hour: 'numeric', hour12: true });
  return (date) => String(fieldValue(field, date)).padStart(field.length, '0');
}

function fieldValue(field: string, date: Date): number | undefined {
  return {
    y: date.getUTCFullYear() % 10 ** field.length,
    M: date.getUTCMonth() + 1,
    d: date.getUTCDate(),
    H: date.getUTCHours(),
    h: date.getUTCHours() % 12 || 12,
    m: date.getUTCMinutes(),
    s: date.getUTCSeconds(),
    f: Math.floor(date.getUTCMilliseconds() / 10 ** (3 - field.length)),
  }[field[0]!];
}
