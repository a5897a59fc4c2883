import { checkChoice } from '../../../data/check.js';
import { columnHeader, columnReader, columnType, type Column } from '../../../data/column.js';
import { fieldReader, type AnyRow } from '../../../data/field.js';
import { toError } from '../../../dom/error-event.js';
import { toText, typedFormatter, type Formatter, type FormatOptions } from '../../../locale/format.js';
import type { Extras } from '../load-extras.js';
import type { GridColumn, ViewColumn } from './grid-column.js';

/** How many rows are searched for a field before it counts as unknown. */
const SEARCH_LIMIT = 10_000;

/** A declared column that has been given its name, unique in the grid, and its fields. */
export type NamedColumn = GridColumn & Pick<ViewColumn, 'name' | 'field' | 'queryField'>;

export function nameColumns(columns: readonly GridColumn[]): NamedColumn[] {
  const taken = new Set<string>();
  return columns.map((column) => {
    const field = column.field ?? (column.value ? (column.name ?? column.header ?? 'value') : '');
    const wanted = column.name ?? (field || column.header || 'column');
    let name = wanted;
    for (let copy = 2; taken.has(name); copy++) name = `${wanted}-${copy}`;
    taken.add(name);
    // A second view of a field is still that field to a source, which knows nothing of made-up names.
    return { ...column, name, field, queryField: field && (column.value ? name : wanted) };
  });
}

const DATA_OPTIONS = /^(name|field|header|type|format|currency|sortField|empty|value|choices|textField|valueField)$/;

/** What a `DataSet` or an export needs to know of a column. */
export function dataColumn(column: NamedColumn): Column {
  const options = Object.entries(column).filter(([name, option]) => option != null && DATA_OPTIONS.test(name));
  return Object.fromEntries(options) as unknown as Column;
}

/** Works out columns for some rows. A wrong option is noted in `problems` and left out, so the column still shows. */
export class ColumnResolver {
  readonly problems: string[] = [];
  readonly #formatters = new Map<string, Formatter>();
  readonly #rows: readonly AnyRow[];
  readonly #locale: string;
  readonly #extras: () => Extras | undefined;

  constructor(rows: readonly AnyRow[], locale: string, extras: () => Extras | undefined) {
    this.#extras = extras;
    this.#rows = rows;
    this.#locale = locale;
  }

  resolve(column: NamedColumn): ViewColumn {
    const { field, format, currency, frozen } = column;
    const complain = (problem: string): undefined => void this.problems.push(`Column "${column.name}": ${problem}`);
    const attempt = <Value>(action: () => Value): Value | undefined => {
      try {
        return action();
      } catch (error) {
        return complain(toError(error).message);
      }
    };
    const choice = <Value extends string>(option: string, value: unknown, choices: Value[]): Value | undefined =>
      value ? attempt(() => (checkChoice(option, value, choices), value as Value)) : undefined;

    let type = column.type ?? 'text';
    let show: Formatter = toText;
    attempt(() => {
      if (field) type = columnType(column, this.#rows);
      show = this.#formatter({ type, format, currency, locale: this.#locale });
      const code = column.choices ? this.#extras() : undefined;
      if (code?.choicesOf(column)) show = (value): string => code.choicesOf(column)!.textOf(value);
    });
    let width = column.width ? `${column.width}`.replace(/^[\d.]+$/, '$&px') : undefined;
    if (width && !CSS.supports('grid-auto-columns', `minmax(0px,${width})`))
      width = complain(`width must be a CSS length such as 8rem, not "${width}".`);
    if (!column.renderCell && !column.value) {
      const problem = field ? this.#unknown(field) : 'it has no field, template or renderCell.';
      if (problem) complain(problem);
    }
    return {
      ...column,
      header: columnHeader(column),
      type,
      width,
      align: choice('align', column.align ?? (column.choices && 'start'), ['start', 'center', 'end'] as const),
      // Vue assigns a bare attribute to the property, as empty text.
      frozen: choice('frozen', [true, ''].includes(frozen!) ? 'start' : frozen, ['start', 'end'] as const),
      read: field ? columnReader(column) : () => undefined,
      show,
    };
  }

  /** Making an Intl formatter is slow, and wide grids repeat a few formats many times. */
  #formatter(options: FormatOptions): Formatter {
    const key = JSON.stringify(options);
    if (!this.#formatters.has(key))
      this.#formatters.set(
        key,
        typedFormatter(options.type!, options, () => this.#extras()?.patterns),
      );
    return this.#formatters.get(key)!;
  }

  #unknown(field: string): string | undefined {
    const [read, readParent] = [fieldReader(field), fieldReader(field.split('.')[0]!)];
    const has = (row: AnyRow, index: number): boolean =>
      index > SEARCH_LIMIT || field in Object(row) || read(row) !== undefined || readParent(row) === null;
    if (!this.#rows.length || this.#rows.some(has)) return;
    return this.#extras()?.describeUnknownField(field, this.#rows);
  }
}
