import { isoDateTime, isoDay, wallDay, wallTime } from '../../locale/dates.js';
import { toNumber, toText, type FormatOptions, type Formatter } from '../../locale/format.js';
import { createFormatter } from '../../locale/formatter.js';
import { numberStyle } from '../../locale/number-pattern.js';
import { createParser, type Parser } from '../../locale/parse.js';
import { shapedLike } from '../../locale/stored-value.js';
import type { Format } from '../../locale/values.js';

const examples = { number: 1234.5, date: '2025-12-31', datetime: '2025-12-31T14:30', duration: 5_400_000 };

export type ParsedType = keyof typeof examples;
export type CodecOptions = FormatOptions & { type: ParsedType };

export const isParsedType = (type: string): type is ParsedType => Object.hasOwn(examples, type);

/** Converts between a typed value, the text that shows it and the text that a form submits. */
export class ValueCodec {
  readonly type: ParsedType;
  readonly isDate: boolean;
  readonly show: Formatter;
  readonly #options: CodecOptions;
  readonly #parse: Parser;
  #showInFull: Formatter | undefined;

  /** Throws a RangeError for an unknown format or currency. */
  constructor(options: CodecOptions) {
    this.type = options.type;
    this.isDate = options.type.startsWith('date');
    this.show = createFormatter(options);
    this.#options = options;
    this.#parse = createParser(options);
  }

  get example(): string {
    return this.showForEditing(examples[this.type]);
  }

  /** A number by which values compare; NaN for a value that is not of the type. */
  rank(value: unknown): number {
    const rank = this.type === 'date' ? wallDay(value) : this.isDate ? wallTime(value) : toNumber(value);
    return Number.isFinite(rank) ? rank : NaN;
  }

  /** The value free of locale, or `''` if it is not of the type. */
  submitted(value: unknown): string {
    const rank = this.rank(value);
    if (Number.isNaN(rank)) return '';
    if (this.type === 'date') return isoDay(rank);
    if (typeof value === 'string') return value;
    return this.isDate ? isoDateTime(rank) : toText(value);
  }

  /** The formatted value, unless editing that text would lose something that the format hides, such as decimals. */
  showForEditing(value: unknown): string {
    const rank = this.rank(value);
    const tolerance = this.isDate ? 999 : Math.abs(rank) * 1e-14;
    const keepsValue = (text: string): boolean => Math.abs(this.rank(this.#parse(text)) - rank) <= tolerance;
    const shown = this.show(value);
    if (Number.isNaN(rank) || keepsValue(shown)) return shown;
    this.#showInFull ??= createFormatter({ ...this.#options, format: fullFormat(this.#options) });
    const full = this.#showInFull(value);
    // A pattern may put day and month in another order than the locale does. ISO text is always understood.
    return keepsValue(full) || !this.isDate ? full : this.submitted(value);
  }

  /** The value that a text stands for, or null if it is blank or unreadable. A date has the same shape as `like`. */
  read(text: string, like: unknown): string | number | Date | null {
    return shapedLike(this.#parse(text) ?? null, this.type, like) as string | number | Date | null;
  }
}

function fullFormat({ type, format, currency }: CodecOptions): Format {
  if (type !== 'number') return type === 'date' ? 'd' : 'G';
  const { options } = numberStyle(format, currency);
  return { ...options, ...numberStyle(undefined).options, notation: 'standard', minimumFractionDigits: 0 };
}

const codecs = new Map<string, ValueCodec>();

/** Fields with the same options share a codec: learning a locale's month names costs milliseconds. */
export function codecFor(options: CodecOptions): ValueCodec {
  const key = JSON.stringify(options);
  let codec = codecs.get(key);
  if (!codec) {
    if (codecs.size >= 100) codecs.clear();
    codecs.set(key, (codec = new ValueCodec(options)));
  }
  return codec;
}
