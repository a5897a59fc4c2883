import { numberFormatter, numberOptions } from './number-format.js';
import type { Format } from './values.js';

/** A number format in one shape, from which screen text, typed input and spreadsheet formats are all derived. */
export interface NumberStyle {
  options: Intl.NumberFormatOptions;
  /** Literal text around the number, from a pattern such as `0.0 kg`. */
  prefix: string;
  suffix: string;
}

const PATTERN = /^((?:"[^"]*"|'[^']*'|[^#0"';])*?)([#,]*[0,]*[#0])(?:\.(0*)(#*))?((?:"[^"]*"|'[^']*'|[^#0"';])*)$/;

const unquote = (text: string): string => text.replace(/"([^"]*)"|'([^']*)'/g, '$1$2');

/** Reads any number format. */
export function numberStyle(format: Format | undefined, currency?: string): NumberStyle {
  const options = numberOptions(format, currency);
  return options ? { options, prefix: '', suffix: '' } : patternStyle(format as string);
}

/** Formats numbers by a pattern such as `#,##0.00`. */
export function numberPatternFormatter(pattern: string, locale: string): (value: number | bigint) => string {
  const { options, prefix, suffix } = patternStyle(pattern);
  const show = numberFormatter(options, locale);
  if (!prefix) return (value) => show(value) + suffix;
  // The sign goes before the prefix: -$5, not $-5.
  return (value) => show(value).replace(/^\u200e?[-−]?/, (sign) => sign + prefix) + suffix;
}

function patternStyle(format: string): NumberStyle {
  const [, prefix = '', whole, zeros = '', optional = '', suffix = ''] = PATTERN.exec(format) ?? [];
  if (!whole || /^[a-z]$/i.test(prefix)) {
    throw new RangeError(`"${format}" is not a number format. Use n2, f0, c, p1 or a pattern such as #,##0.00.`);
  }
  const percentSign = /^\s?%/;
  return {
    options: {
      style: percentSign.test(suffix) ? 'percent' : 'decimal',
      useGrouping: whole.includes(','),
      minimumIntegerDigits: Math.max(1, whole.split('0').length - 1),
      minimumFractionDigits: zeros.length,
      maximumFractionDigits: zeros.length + optional.length,
    },
    prefix: unquote(prefix),
    suffix: unquote(suffix.replace(percentSign, '')),
  };
}
