import { dateStyle, type DateToken } from './date-pattern.js';
import { parseIsoDate, wallTimeAt, wallTimeOf } from './dates.js';
import { Calendar, foldWord, lettersIn, type DateField, type DateWord } from './parse-calendar.js';
import { anyOf, plainText } from './parse-text.js';
import type { Format } from './values.js';

/** A two-digit year is the latest that ends so and is at most this far ahead. */
const YEARS_AHEAD = 20;
const CLOCK = /(?<!\d)\d{1,2}:\d\d(?::\d\d)?(?!\d)/;

/**
 * Makes a reader of typed dates, with or without a time, which gives a wall time or NaN. It takes ISO text, and
 * numbers or month names in the order of the format, whatever separates them.
 */
export function dateParser(format: Format, locale: string, timeZone?: string): (text: string) => number {
  const style = dateStyle(format);
  const isPattern = Array.isArray(style);
  const calendar = new Calendar(locale, isPattern ? 'gregory' : style.calendar);
  const ownOrder = isPattern ? patternOrder(style) : calendar.order(style);
  const order = ownOrder.length === 3 ? ownOrder : calendar.order({});
  const literals = isPattern ? style.map((token) => ('literal' in token ? token.literal : ' ')).join('') : '';
  const fillers = lettersIn(foldWord(literals)).map((word): [string, DateWord] => [word, 'filler']);
  const words = new Map([...fillers, ...calendar.words()]);
  const tokens = new RegExp(`\\d+|${anyOf(words.keys())}|[^\\p{P}\\s]`, 'gu');

  return (text) => {
    const iso = parseIsoDate(plainText(text).trim());
    if (iso) return iso.offset === undefined ? iso.wall : wallTimeAt(iso.wall - iso.offset, timeZone);

    const folded = foldWord(text);
    const clock = CLOCK.exec(folded)?.[0].split(':');
    const found: string[] = folded.replace(CLOCK, ' ').match(tokens) ?? [];
    const meanings = found.filter((token) => !/^\d/.test(token)).map((word) => words.get(word));
    const months = meanings.filter((meaning) => typeof meaning === 'number');
    if (meanings.includes(undefined) || months.length > 1) return NaN;

    const numbers = found.filter((token) => /^\d/.test(token));
    const fields = takeDate(numbers, order, months[0]);
    if (!fields || (clock && numbers.length)) return NaN;
    const year = fullYear(fields.year, calendar.dateAt(wallTimeAt(Date.now(), timeZone)).year);
    const half = meanings.find((meaning) => meaning === 'am' || meaning === 'pm');
    return calendar.wallDayOf({ year, month: +fields.month, day: +fields.day }) + timeOfDay(clock ?? numbers, half);
  };
}

function patternOrder(tokens: DateToken[]): DateField[] {
  return tokens.flatMap((token): DateField[] => {
    const field = 'field' in token ? token.field : '';
    return field[0] === 'y' ? ['year'] : field[0] === 'M' ? ['month'] : /^dd?$/.test(field) ? ['day'] : [];
  });
}

/** Takes the date's fields off the front of `numbers`. The year may be missing. */
function takeDate(numbers: string[], order: DateField[], month?: number): Record<DateField, string> | undefined {
  const first = numbers[0] ?? '';
  if (!month && (first.length === 6 || first.length === 8)) {
    const pieces = order.map((field) => (field === 'year' ? `(.{${first.length - 4}})` : '(..)'));
    numbers.splice(0, 1, ...new RegExp(pieces.join('')).exec(first)!.slice(1));
  }
  let wanted: DateField[] = numbers[0]?.length === 4 && order[0] !== 'year' ? ['year', 'month', 'day'] : order;
  if (month) wanted = numbers[1]?.length === 4 ? ['day', 'year'] : wanted.filter((field) => field !== 'month');
  if (numbers.length < wanted.length) wanted = wanted.filter((field) => field !== 'year');
  if (numbers.length < wanted.length) return undefined;
  const fields = { year: '', month: String(month), day: '' };
  for (const field of wanted) fields[field] = numbers.shift()!;
  return fields;
}

function fullYear(typed: string, thisYear: number): number {
  if (typed.length !== 2) return typed.length === 4 ? +typed : typed ? NaN : thisYear;
  const latest = thisYear + YEARS_AHEAD;
  return latest - ((latest - +typed) % 100);
}

function timeOfDay(numbers: string[], half: 'am' | 'pm' | undefined): number {
  const [hour = 0, minute = 0, second = 0] = numbers.map(Number);
  if (numbers.length > 3 || (half && !numbers.length) || (half === 'am' && hour > 12)) return NaN;
  return wallTimeOf(
    1970,
    1,
    1,
    half ? (hour > 12 ? hour : (hour % 12) + (half === 'pm' ? 12 : 0)) : hour,
    minute,
    second,
  );
}
