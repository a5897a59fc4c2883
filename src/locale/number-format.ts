import type { Format } from './values.js';

const SHORT_CODE = /^([ncpf])(\d{1,2})?$/;

/**
 * Reads a number format as Intl options, unless it is a pattern. Without one, a number shows its digits ungrouped, as
 * ids and years need.
 */
export function numberOptions(format: Format | undefined, currency?: string): Intl.NumberFormatOptions | undefined {
  if (typeof format === 'object') return { currency, ...format };
  if (!format) {
    if (currency) return { style: 'currency', currency };
    // Fifteen digits hide binary residue (0.1 + 0.2); "morePrecision" keeps longer whole numbers whole.
    return {
      useGrouping: false,
      maximumSignificantDigits: 15,
      maximumFractionDigits: 0,
      roundingPriority: 'morePrecision',
    };
  }
  const [, letter, digits] = SHORT_CODE.exec(format.toLowerCase()) ?? [];
  if (!letter) return undefined;
  const decimals = digits ? { minimumFractionDigits: +digits, maximumFractionDigits: +digits } : {};
  if (letter === 'p') return { style: 'percent', ...decimals };
  if (letter !== 'c') return { useGrouping: letter === 'n' ? 'auto' : false, ...decimals };
  if (!currency) throw new RangeError(`The format "${format}" needs a currency, such as currency="USD".`);
  return { style: 'currency', currency, ...decimals };
}

export function numberFormatter(options: Intl.NumberFormatOptions, locale: string): (value: number | bigint) => string {
  return new Intl.NumberFormat(locale, { signDisplay: 'negative', ...options }).format;
}
