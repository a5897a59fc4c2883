import type { Figure, Group } from '../../../../data/group/group-list.js';
import { isoDay } from '../../../../locale/dates.js';
import { formatValue } from '../../../../locale/formatter.js';
import type { ViewColumn } from '../../columns/grid-column.js';
import type { Snapshot } from './grouping-controller.js';

/** An average seldom ends, and a column with no format would show fifteen digits of it. */
const ROUNDED = { maximumFractionDigits: 2, maximumSignificantDigits: 3, roundingPriority: 'morePrecision' } as const;

/** The value that a group's records share, as text. */
export function groupText({ key, level, start }: Group, { plan, rows }: Snapshot, locale: string): string {
  const column = plan.by[level]!;
  if (column.type === 'datetime' && typeof key === 'number') return formatValue(isoDay(key), { type: 'date', locale });
  return column.show(column.read(rows[start]!));
}

export function figureText(figure: Figure, column: ViewColumn, locale: string): string {
  const { aggregate, type, format, currency } = column;
  if (aggregate === 'count') return figure!.toLocaleString(locale);
  const isBare = (type === 'number' || type === 'text') && !format && !currency;
  if (isBare && aggregate === 'average')
    return formatValue(figure, { format: { ...ROUNDED, useGrouping: false }, locale });
  return column.show(figure);
}
