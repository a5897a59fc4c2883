import type { AnyRow } from '../../../../data/field.js';
import type { ChildEdits } from '../../../../data/tree/child-edits.js';
import { withValues } from '../../../../data/values.js';
import type { Translator } from '../../../../locale/messages.js';
import { isEmpty } from '../../../../locale/values.js';
import type { ViewColumn } from '../../columns/grid-column.js';
import type { GridContext } from '../feature.js';
import type { Feature as Tree } from '../tree/tree.js';
import type { Change } from './change.js';
import { BzRowChangeEvent } from './edit.events.js';
import type { EditMessage } from './edit.messages.js';
import type { Eventually } from './eventually.js';

/** How many records are looked at to learn how a column's values are stored. */
const SAMPLE_SIZE = 200;

export const isWritable = ({ field, value, readonly }: ViewColumn): boolean => !!field && !value && !readonly;

/** What edits the children of the grid's tree, if it is one. */
export function childEditsOf(grid: GridContext, records = grid.records): ChildEdits<AnyRow> | undefined {
  return grid.feature<Tree>('tree')?.editsOf(records);
}

/** Whether a cell can be edited. Without a record, it is one of a new row. */
export function canEdit(grid: GridContext, column: ViewColumn, record: AnyRow | undefined): boolean {
  if (!isWritable(column)) return false;
  if (!record) return true;
  if (column.field === grid.records.keyField) return false;
  const value = column.read(record);
  // A text box would turn a list or an object into text.
  const isPlain = typeof value !== 'object' || !value || value instanceof Date;
  return isPlain || !!column.choices || !!column.renderEditor;
}

/** A value of a column, for an entry in an empty cell to be stored like. */
export function sampleOf({ records }: GridContext, column: ViewColumn): unknown {
  const rows = records.source ? records.items : records.rows;
  return rows
    .slice(0, SAMPLE_SIZE)
    .map((row) => column.read(row))
    .find((value) => !isEmpty(value));
}

/** What a cell holds once it is cleared. */
export function emptyValue({ type, choices, multiple }: ViewColumn): unknown {
  return multiple ? [] : type === 'text' && !choices ? '' : null;
}

/** What an insert starts from: the page's `newRow`, with the cells that it leaves out empty. */
export function blankRecord({ host, records, declaredColumns }: GridContext, parent?: AnyRow): AnyRow {
  const given = host.newRow?.(parent) ?? {};
  const missing = declaredColumns.filter(
    (column) => isWritable(column) && column.field !== records.keyField && column.read(given) === undefined,
  );
  return withValues(
    given,
    Object.fromEntries(missing.map(({ field, type }) => [field, type === 'boolean' ? false : null])),
  );
}

/** Fires `bz-row-change`, and waits for the saves that its listeners start. */
export function askPage(host: EventTarget, change: Change, t: Translator<EditMessage>): Eventually<unknown> {
  const event = new BzRowChangeEvent(change.action, change.record, change.patch, change.parent);
  const accepted = host.dispatchEvent(event);
  const conclude = (replies: unknown[]): unknown => {
    const refusal = replies.find((reply): reply is Response => reply instanceof Response && !reply.ok);
    if (refusal) throw new Error(t('status', { status: refusal.status }));
    if (!accepted) throw new Error(t('refused'));
    return replies.find((reply) => reply);
  };
  return event.saves.length ? Promise.all(event.saves).then(conclude) : conclude([]);
}
