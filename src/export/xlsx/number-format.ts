import { dateStyle, type DateToken } from '../../locale/date-pattern.js';
import { numberStyle } from '../../locale/number-pattern.js';
import type { Format, ValueType } from '../../locale/values.js';
import type { ExportColumn } from '../options.js';

export const GENERAL = 'General';
export const DURATION = '[h]:mm:ss';

/** The Excel number format that shows a column's values as the grid does. */
export function excelFormat(
  { numberFormat, format, currency }: Pick<ExportColumn, 'numberFormat' | 'format' | 'currency'>,
  type: ValueType,
  locale: string,
): string {
  if (numberFormat) return numberFormat;
  if (type === 'number') return format || currency ? excelNumberFormat(format, currency, locale) : GENERAL;
  if (type === 'date' || type === 'datetime') return excelDateFormat(format || (type === 'date' ? 'd' : 'g'), locale);
  return { text: '@', boolean: GENERAL, duration: DURATION }[type];
}

function literal(text: string): string {
  const plain = text.replace(/[\u200e\u200f\u061c]/g, '').replace(/\s/g, ' ');
  return plain.replace(/[^"]+|"/g, (piece) => (piece === '"' ? '\\"' : piece.trim() ? `"${piece}"` : piece));
}

/** Separators are left to Excel, which shows those of the reader's locale. Signs and symbols are placed as Intl does. */
function excelNumberFormat(format: Format | undefined, currency: string | undefined, locale: string): string {
  const { options, prefix, suffix } = numberStyle(format, currency);
  // Excel has no compact notation, so such a number shows in full.
  const notation = options.notation === 'compact' ? 'standard' : options.notation;
  const intl = new Intl.NumberFormat(locale, { ...options, notation });
  const { minimumIntegerDigits, useGrouping, ...resolved } = intl.resolvedOptions();
  const { minimumFractionDigits: least = 0, maximumFractionDigits: most = 6 } = resolved;

  const zeros = '0'.repeat(minimumIntegerDigits);
  const whole = useGrouping ? zeros.padStart(4, '#').replace(/.{3}$/, ',$&') : zeros;
  // With only optional decimals, Excel would show 5 as "5.": see `wholeNumberFormat`.
  const fraction = most ? `.${'0'.repeat(least).padEnd(most, '#')}` : '';
  const digits = notation === 'scientific' || notation === 'engineering' ? `0${fraction}E+0` : whole + fraction;

  const section = (sample: number): string => {
    const pieces = intl.formatToParts(sample).map(({ type, value }) => {
      if (type === 'integer') return literal(prefix) + digits;
      if (type === 'percentSign') return '%';
      if (type === 'minusSign') return '-';
      return ['currency', 'unit', 'literal', 'plusSign'].includes(type) ? literal(value) : '';
    });
    return pieces.join('') + literal(suffix);
  };
  const [positive, negative] = [section(1), section(-1)];
  return negative === `-${positive}` ? positive : `${positive};${negative}`;
}

/** The same format without its decimal point, if all of its decimals are optional. */
export function wholeNumberFormat(format: string): string {
  return format.replace(/("[^"]*")|(?<=0)\.#+/g, '$1');
}

function excelDateFormat(format: Format, locale: string): string {
  const style = dateStyle(format);
  const tokens = Array.isArray(style) ? style : intlTokens(style, locale);
  return tokens
    .map((token) => {
      if ('literal' in token)
        return /^[-/.,:\s]*$/.test(token.literal) ? token.literal.replace(/\s/g, ' ') : literal(token.literal);
      return token.field === 'tt' ? 'AM/PM' : token.field.toLowerCase().replaceAll('f', '0');
    })
    .join('')
    .trim();
}

/** Finds a locale's pattern from how it shows a time whose fields all have one digit. */
function intlTokens(options: Intl.DateTimeFormatOptions, locale: string): DateToken[] {
  const sample = Date.UTC(2033, 8, 7, 6, 5, 4);
  const fixed = { timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' };
  const parts = new Intl.DateTimeFormat(locale, { ...options, ...fixed }).formatToParts(sample);
  const isLong = (width: string | undefined): boolean => /long|full/.test(width ?? options.dateStyle ?? '');
  const letters: Record<string, string> = {
    year: 'y',
    month: 'M',
    day: 'd',
    hour: 'H',
    minute: 'm',
    second: 's',
    fractionalSecond: 'f',
  };

  return parts.map(({ type, value }): DateToken => {
    if (type === 'literal') return { literal: value };
    if (type === 'dayPeriod') return { field: 'tt' };
    if (type === 'weekday') return { field: isLong(options.weekday) ? 'dddd' : 'ddd' };
    if (type === 'month' && /\D/.test(value)) return { field: isLong(options.month) ? 'MMMM' : 'MMM' };
    return letters[type] ? { field: letters[type].repeat(value.length) } : { literal: '' };
  });
}
