import { NumberParser } from '@internationalized/number';
import type { NumberStyle } from './number-pattern.js';
import { anyOf, escapeRegExp, plainText } from './parse-text.js';

/** The group separator and decimal mark. Some locales have other ones for money. */
export function numberSymbols({ options }: NumberStyle, locale: string): { group: string; decimal: string } {
  const { style, currency, unit, numberingSystem } = options;
  const sample = { style, currency, unit, numberingSystem, useGrouping: true, minimumFractionDigits: 1 };
  const parts = new Intl.NumberFormat(locale, sample).formatToParts(1_000_000);
  const symbol = (type: string): string => parts.find((part) => part.type === type)!.value;
  return { group: symbol('group'), decimal: symbol('decimal') };
}

/**
 * Makes a reader of typed numbers, which gives NaN for what it cannot read. The format's currency, unit or percent
 * sign may be left out. It is strict where a guess would change the amount: `1,5` is no number in English.
 */
export function numberParser(style: NumberStyle, locale: string): (text: string) => number {
  const symbols = numberSymbols(style, locale);
  const [group, decimal] = [plainText(symbols.group), plainText(symbols.decimal)];
  // Keyboards often lack the Arabic mark, and where groups are not points, a point can mean only one thing.
  const marks = anyOf([decimal, group === '.' ? '' : '.']);
  const separator = `(?:${escapeRegExp(group)}| )`;
  const whole = `\\d*|[1-9]\\d{0,2}(?:${separator}\\d{2,3})*${separator}\\d{3}`;
  const shape = new RegExp(`^([+-]?) *(${whole})(?:(?:${marks})(\\d*))?(?:e([+-]?\\d+))? *(-?)$`);
  const affix = anyOf(affixesOf(style, locale));
  const affixes = new RegExp(`^([(+-]?) *(?:(?:${affix}) *)*|(?: *(?:${affix}))+ *(\\)?)$`, 'g');
  const digits = new NumberParser('en');
  const shift = style.options.style === 'percent' ? -2 : 0;

  return (text) => {
    const bare = fold(text).replace(affixes, '$1$2');
    const [, sign, integer, fraction = '', exponent = 0, minus] = shape.exec(bare.replace(/^\((.*)\)$/, '-$1')) ?? [];
    if (integer === undefined || !(integer || fraction) || (sign && minus)) return NaN;
    // Moving the point in the text avoids the residue of dividing by 100.
    const value = digits.parse(`${integer.replace(/\D/g, '')}.${fraction}e${+exponent + shift}`);
    if (significant(value.toExponential().split('e')[0]!) !== significant(integer + fraction)) return NaN;
    return value && (sign === '-' || minus) ? -value : value;
  };
}

const fold = (text: string): string => plainText(text).toLowerCase().trim();

/** A number with more of these than a double holds would come back as another number. */
const significant = (text: string): string => text.replace(/\D/g, '').replace(/^0+|0+$/g, '');

/** The words and signs that the format puts around the digits. */
function affixesOf({ options, prefix, suffix }: NumberStyle, locale: string): string[] {
  const intl = new Intl.NumberFormat(locale, options);
  const parts = [0, 1, 2, 5, 1.5].flatMap((sample) => intl.formatToParts(sample));
  const words = parts.filter(({ type }) => ['currency', 'unit', 'percentSign', 'literal'].includes(type));
  const typed = options.style === 'percent' ? '%' : (options.currency ?? '');
  return [prefix, suffix, typed, ...words.map(({ value }) => value)].map(fold);
}
