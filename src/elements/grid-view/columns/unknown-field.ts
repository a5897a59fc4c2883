import { inferColumns } from '../../../data/column.js';
import type { AnyRow } from '../../../data/field.js';
import { didYouMean } from '../../../locale/spelling.js';

/** Says that the rows lack a field, and which they have. */
export function describeUnknownField(field: string, rows: readonly AnyRow[]): string {
  const fields = inferColumns(rows).map((each) => each.field);
  return `no record has the field "${field}".${didYouMean(field, fields) || ` The fields are: ${fields.join(', ')}.`}`;
}
