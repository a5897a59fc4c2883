import { choicesOf } from '../../../../data/choices.js';
import { looksLikeFormula } from '../../../../data/formula.js';
import { toText } from '../../../../locale/format.js';
import { createFormatter } from '../../../../locale/formatter.js';
import { createParser } from '../../../../locale/parse.js';
import { shapedLike } from '../../../../locale/stored-value.js';
import type { ValueType } from '../../../../locale/values.js';
import { parseMasks } from '../../../../mask/mask.js';
import { MaskedText } from '../../../../mask/masked-text.js';
import type { FormColumn } from '../../../../validation/form-column.js';
import { codecFor, isParsedType } from '../../../text-box/value-codec.js';
import type { CopiedCell } from './table-text.js';

export type TypedColumn = FormColumn & { type: ValueType };

/** Gives a value as the cell shows it, but with any digits that the format hides, so that pasting it loses nothing. */
export function cellWriter(column: TypedColumn, locale: string): (value: unknown) => CopiedCell {
  const { type, format, currency } = column;
  const choices = choicesOf(column);
  if (choices) return (value) => ({ text: choices.textOf(value), isText: true });
  if (!isParsedType(type)) {
    const show = type === 'text' ? toText : createFormatter({ type, locale });
    return (value) => ({ text: show(value), isText: true });
  }
  const codec = codecFor({ type, format, currency, locale });
  return (value) => {
    const text = codec.showForEditing(value);
    // A pattern's literal text could start a formula too, so only a number's own sign passes.
    const isFormula = looksLikeFormula(text) && !/^[-+][^-=+@(|!]*$/.test(text);
    return { text, isText: isFormula || (!!text && Number.isNaN(codec.rank(value))) };
  };
}

/** Reads pasted text as a value of the same shape as `like`. Undefined if it stands for none. */
export function cellReader(column: TypedColumn, locale: string): (text: string, like: unknown) => unknown {
  const { type, format, currency, multiple, mask, maskOptions } = column;
  const choices = choicesOf(column);
  if (!choices && mask && type === 'text') {
    const masks = parseMasks(mask, maskOptions);
    return (text) => MaskedText.read(masks, { text }).value;
  }
  if (!choices) {
    const parse = createParser({ type, format, currency, locale });
    return (text, like) => shapedLike(parse(text), type, like);
  }
  return (text) => {
    const values = choiceTexts(text, multiple).map((each) => choices.valueFor(each));
    return values.includes(undefined) ? undefined : multiple ? values : (values[0] ?? null);
  };
}

export function choiceTexts(text: string, multiple = false): string[] {
  return (multiple ? text.split(',') : [text]).map((each) => each.trim()).filter(Boolean);
}
