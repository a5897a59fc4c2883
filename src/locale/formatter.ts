import { datePatternFormatter } from './date-pattern.js';
import { typedFormatter, typeOfValue, type FormatOptions, type Formatter, type Patterns } from './format.js';
import { numberPatternFormatter } from './number-pattern.js';
import type { ValueType } from './values.js';

export const patterns: Patterns = { number: numberPatternFormatter, date: datePatternFormatter };

/**
 * Makes a function that shows values as text. An empty value gives `''`, and one that does not fit the type is shown
 * as it is. Throws a RangeError for an unknown type, format or currency.
 */
export function createFormatter(options: FormatOptions = {}): Formatter {
  if (options.type) return typedFormatter(options.type, options, () => patterns);
  const byType: Partial<Record<ValueType, Formatter>> = {};
  return (value) => {
    const type = typeOfValue(value);
    return (byType[type] ??= createFormatter({ ...options, type }))(value);
  };
}

const recentFormatters = new Map<string, Formatter>();

/** Shows one value as text, the way a grid's column with the same options would. */
export function formatValue(value: unknown, options: FormatOptions = {}): string {
  // Making an Intl formatter costs far more than using one.
  const key = JSON.stringify(options);
  let formatter = recentFormatters.get(key);
  if (!formatter) {
    if (recentFormatters.size >= 200) recentFormatters.clear();
    recentFormatters.set(key, (formatter = createFormatter(options)));
  }
  return formatter(value);
}
