import type { Aggregate } from '../../../data/aggregate.js';
import type { AnyRow } from '../../../data/field.js';
import type { RenderFunction } from '../../../dom/content.js';
import type { Formatter } from '../../../locale/format.js';
import type { ValueType } from '../../../locale/values.js';
import type { FormColumn } from '../../../validation/form-column.js';

/** Names separated by spaces, or a function that gives them for a record. */
export type ClassNames<Row> = string | ((row: Row) => string | false | null | undefined);

/** A column as the `columns` property and `<bz-column>` describe it. See `BzColumn` for what each option means. */
export interface GridColumn<Row extends object = AnyRow> extends Omit<FormColumn<Row>, 'field'> {
  /** Left out by a column that only shows custom content, such as buttons. */
  field?: string;
  width?: string | number;
  align?: 'start' | 'center' | 'end';
  wrap?: boolean;
  noSort?: boolean;
  hidden?: boolean;
  frozen?: boolean | 'start' | 'end';
  cellClass?: ClassNames<Row>;
  renderCell?: RenderFunction<Row>;
  renderHeader?: RenderFunction<GridColumn<Row>>;

  headerGroup?: string;
  noResize?: boolean;
  noFilter?: boolean;
  aggregate?: Aggregate;

  renderEditor?: RenderFunction<Row>;
}

/** A column with everything worked out. It is made anew when the columns change, so tell columns apart by `name`. */
export interface ViewColumn<Row extends object = AnyRow> extends GridColumn<Row> {
  /** Unique in the grid. */
  name: string;
  /** Empty if the column shows no value, as those that features add. Such a column is not sorted or exported. */
  field: string;
  /** What the `DataSet`'s sort and filter call this column. */
  queryField: string;
  header: string;
  type: ValueType;
  frozen?: 'start' | 'end';
  width?: string;
  read(row: Row): unknown;
  /** Gives a value as the text that the cell shows. */
  show: Formatter;
}

export function classNames<Row>(names: ClassNames<Row> | undefined, row: Row | undefined): string {
  return (typeof names === 'function' ? row && names(row) : names) || '';
}
