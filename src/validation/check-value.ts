import { choicesOf } from '../data/choices.js';
import { columnHeader } from '../data/column.js';
import { fieldReader, type AnyRow } from '../data/field.js';
import { wallDay, wallTime } from '../locale/dates.js';
import { toBoolean, toNumber, toText, typeOfValue } from '../locale/format.js';
import { formatValue } from '../locale/formatter.js';
import { translate } from '../locale/app-messages.js';
import { translator, type MessageParams } from '../locale/messages.js';
import { isEmpty, type ValueType } from '../locale/values.js';
import { matchesMask } from '../mask/matches.js';
import { compilePattern } from './pattern.js';
import type { CheckContext, CheckResult, ComparisonOp, FieldRules, RuleName } from './rules.js';
import { validationMessages } from './validation.messages.js';

/** A rule that failed. Its text is made on demand, so that a change of language runs no check again. */
export interface Failure {
  /** `checkFailed` is a custom check that threw, and so gave no verdict. */
  rule: RuleName | 'checkFailed';
  message(locale: string | undefined): string;
}

type MessageKey = keyof typeof validationMessages.english;

/** What HTML accepts, but with letters of any script and with a dot in the domain. */
const EMAIL = /^[^\s@"(),:;<>[\\\]]+@(?:[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}-]{0,61}[\p{L}\p{M}\p{N}])?(?:\.(?!$)|$)){2,}$/u;

export const comparisons: Record<ComparisonOp, (order: number) => boolean> = {
  eq: (order) => order === 0,
  ne: (order) => order !== 0,
  lt: (order) => order < 0,
  le: (order) => order <= 0,
  gt: (order) => order > 0,
  ge: (order) => order >= 0,
};

const fitsType: Record<ValueType, (value: unknown) => boolean> = {
  text: (value) => typeof value !== 'object' || Array.isArray(value),
  number: (value) => Number.isFinite(toNumber(value)),
  duration: (value) => Number.isFinite(toNumber(value)),
  boolean: (value) => toBoolean(value) !== undefined,
  date: (value) => !Number.isNaN(wallTime(value)),
  datetime: (value) => !Number.isNaN(wallTime(value)),
};

const isDate = (value: unknown): boolean => typeOfValue(value).startsWith('date');
const isBlank = (value: unknown): boolean => isEmpty(typeof value === 'string' ? value.trim() : value);

/** Negative if `value` comes first, NaN if the two cannot be compared. A day covers all of its times. */
function orderOf(value: unknown, other: unknown, type: ValueType | undefined): number {
  if (isDate(other)) {
    const read = [type, typeOfValue(value), typeOfValue(other)].includes('date') ? wallDay : wallTime;
    return read(value) - read(other);
  }
  if (type === 'number' || typeOfValue(value) === 'number' || typeOfValue(other) === 'number') {
    return toNumber(value) - toNumber(other);
  }
  const [text, otherText] = [toText(value), toText(other)];
  return text === otherText ? 0 : text.localeCompare(otherText, 'en', { numeric: true }) || 1;
}

function failure(
  rules: FieldRules,
  rule: Failure['rule'],
  key: MessageKey,
  params?: (locale: string | undefined) => MessageParams,
): Failure {
  const own = rules.messages?.[rule as RuleName];
  return {
    rule,
    message: (locale) =>
      own ? translate(own, params?.(locale), locale) : translator(validationMessages, locale)(key, params?.(locale)),
  };
}

function checkLength(value: unknown, rules: FieldRules): Failure | undefined {
  const { minLength = 0, maxLength = Infinity } = rules;
  const isList = Array.isArray(value);
  // Code points, as a database counts them.
  const { length } = isList ? value : [...toText(value)];
  if (length < minLength) {
    return failure(rules, 'minLength', isList ? 'minItems' : 'minLength', () => ({ count: minLength }));
  }
  if (length <= maxLength) return undefined;
  return failure(rules, 'maxLength', isList ? 'maxItems' : 'maxLength', () => ({ count: maxLength }));
}

function checkLimit(value: unknown, rules: FieldRules, rule: 'min' | 'max'): Failure | undefined {
  const { [rule]: limit, type, format, currency } = rules;
  if (limit === undefined || comparisons[rule === 'min' ? 'ge' : 'le'](orderOf(value, limit, type))) return undefined;
  return failure(rules, rule, isDate(limit) ? `${rule}Date` : rule, (locale) => ({
    limit: formatValue(limit, { type, format, currency, locale }),
  }));
}

function checkComparison(
  value: unknown,
  rules: FieldRules,
  record: object,
  headerOf: (field: string) => string | undefined,
): Failure | undefined {
  if (!rules.compare) return undefined;
  const { op, field } = rules.compare;
  const other = fieldReader(field)(record);
  // Nothing is before or after an empty value, but a repeated password has to match even an empty one.
  if (op !== 'eq' && (isBlank(value) || isBlank(other))) return undefined;
  if ((isBlank(value) && isBlank(other)) || comparisons[op](orderOf(value, other, rules.type))) return undefined;
  const key = op !== 'eq' && op !== 'ne' && isDate(other) ? (`${op}Date` as const) : op;
  return failure(rules, 'compare', key, () => ({ other: columnHeader({ field, header: headerOf(field) }) }));
}

function checkFilled(value: unknown, rules: FieldRules): Failure | undefined {
  const { type, email, pattern, mask } = rules;
  const choices = choicesOf(rules);
  if (choices && !choices.allows(value)) return failure(rules, 'choices', 'choices');
  if (type && !choices && !fitsType[type](value)) return failure(rules, 'type', type);
  const outside = checkLength(value, rules) ?? checkLimit(value, rules, 'min') ?? checkLimit(value, rules, 'max');
  if (outside) return outside;
  if (email && !EMAIL.test(toText(value))) return failure(rules, 'email', 'email');
  // Unlike `test`, `search` keeps no position between calls for a global expression.
  if (pattern && toText(value).search(compilePattern(pattern)) < 0) return failure(rules, 'pattern', 'pattern');
  if (mask && !matchesMask(toText(value), mask, rules.maskOptions)) return failure(rules, 'mask', 'mask');
  return undefined;
}

function checkCustom(
  value: unknown,
  rules: FieldRules,
  context: CheckContext,
): Failure | undefined | Promise<Failure | undefined> {
  const read = (result: CheckResult): Failure | undefined => {
    if (result === false) return failure(rules, 'check', 'check');
    if (typeof result !== 'string' || !result) return undefined;
    return { rule: 'check', message: (locale) => translate(result, {}, locale) };
  };
  try {
    const result = rules.check?.(value, context);
    return typeof result === 'object' && result ? Promise.resolve(result).then(read, failedCheck) : read(result);
  } catch (error) {
    return failedCheck(error);
  }
}

/** A check that throws refuses the value: letting it pass would save what nobody has checked. */
export function failedCheck(error: unknown): Failure {
  return failure({}, 'checkFailed', 'checkFailed', () => ({ cause: error instanceof Error ? error.message : error }));
}

/** The first of a field's rules that its value fails. Only an async `check` makes it a promise, which never rejects. */
export function checkValue(
  value: unknown,
  rules: FieldRules,
  context: CheckContext,
  headerOf: (field: string) => string | undefined = () => undefined,
): Failure | undefined | Promise<Failure | undefined> {
  const record: AnyRow = context.record;
  const isMissing = isBlank(value) || value === false || (Array.isArray(value) && !value.length);
  if (isMissing && (typeof rules.required === 'function' ? rules.required(record) : rules.required)) {
    return failure(rules, 'required', rules.choices ? 'choose' : 'required');
  }
  return (
    (isEmpty(value) ? undefined : checkFilled(value, rules)) ??
    checkComparison(value, rules, record, headerOf) ??
    checkCustom(value, rules, context)
  );
}
