import { readableHeader } from '../../../../data/column.js';
import { parseIsoDate } from '../../../../locale/dates.js';
import { toText } from '../../../../locale/format.js';
import { formatValue } from '../../../../locale/formatter.js';
import { readSettings } from '../../../text-box/settings.js';
import type { ViewColumn } from '../../columns/grid-column.js';
import type { FieldWords } from './describe.js';

/** True for a date that names a whole day. */
export function isDay(value: unknown): boolean {
  return typeof value === 'string' && parseIsoDate(value)?.hasTime === false;
}

/** How a filter's values are shown for a field, which need not have a column. */
export function fieldWords(field: string, column: ViewColumn | undefined, locale: string): FieldWords {
  if (!column) return { header: readableHeader(field), type: 'text', show: (value) => formatValue(value, { locale }) };
  const { header, type, format, currency } = column;
  const { codec } = readSettings({ type, format, currency }, locale);
  const show = (value: unknown): string => {
    if (column.choices) return column.show(value);
    if (type === 'datetime' && isDay(value)) return formatValue(value, { type: 'date', locale });
    // A column's format may hide digits that decide which rows pass.
    return (codec ? codec.showForEditing(value) : column.show(value)) || toText(value);
  };
  return { header, type, show };
}
