import { isoDateTime, isoDay } from './dates.js';
import { toBoolean, valueMessages, type FormatOptions } from './format.js';
import { resolveLocale } from './locale.js';
import { translator } from './messages.js';
import { numberStyle } from './number-pattern.js';
import { dateParser } from './parse-date.js';
import { numberParser } from './parse-number.js';
import { plainText } from './parse-text.js';
import { valueTypes } from './values.js';

/** Gives the value that a text stands for: null for blank text, and undefined for text that cannot be read. */
export type Parser = (text: string) => string | number | boolean | null | undefined;

/**
 * Makes the reverse of `createFormatter`, for what people type or paste. A `date` is read as `YYYY-MM-DD`, a `datetime`
 * as ISO text without an offset, and a `duration` as milliseconds. `text`, the default type, is left as it is.
 * Throws a RangeError for an unknown type, format or currency.
 */
export function createParser(options: FormatOptions = {}): Parser {
  if (!options.type || options.type === 'text') return (text) => text;
  const parse = typedParser(options, resolveLocale(options.locale));
  return (text) => (plainText(text).trim() ? parse(text) : null);
}

function typedParser({ type, format, currency, timeZone }: FormatOptions, locale: string): Parser {
  const unlessNaN = (read: (text: string) => number, convert: (number: number) => string | number = Number): Parser => {
    return (text) => {
      const number = read(text);
      return Number.isFinite(number) ? convert(number) : undefined;
    };
  };

  switch (type) {
    case 'number':
      return unlessNaN(numberParser(numberStyle(format, currency), locale));
    case 'date': {
      const read = dateParser(format || 'd', locale, timeZone);
      // As when it is shown, a day stays the one written, whatever offset follows it.
      return unlessNaN((text) => read(text.replace(/^(\s*\d{4}-\d\d-\d\d)T\d.*/, '$1')), isoDay);
    }
    case 'datetime':
      return unlessNaN(dateParser(format || 'g', locale, timeZone), isoDateTime);
    case 'duration':
      return unlessNaN(parseDuration);
    case 'boolean':
      return (text) => {
        const is = (key: 'yes' | 'no'): boolean =>
          [key, translator(valueMessages, locale)(key).toLowerCase()].includes(text.trim().toLowerCase());
        return is('yes') || (is('no') ? false : toBoolean(text.trim()));
      };
    default:
      throw new RangeError(`"${String(type)}" is not a type. Use one of: ${valueTypes.join(', ')}.`);
  }
}

/** Reads `h:mm`, `h:mm:ss` or `h:mm:ss.fff`. */
function parseDuration(text: string): number {
  const match = /^(-?)(\d+):([0-5]\d)(?::([0-5]\d)(?:[.,](\d{1,3}))?)?$/.exec(plainText(text).trim());
  if (!match) return NaN;
  const [, sign, hours, minutes, seconds = 0, fraction = ''] = match;
  const ms = ((+hours! * 60 + +minutes!) * 60 + +seconds) * 1000 + +fraction.padEnd(3, '0');
  return sign && ms ? -ms : ms;
}
