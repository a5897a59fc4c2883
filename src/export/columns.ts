import type { Aggregate } from '../data/aggregate.js';
import { choicesOf } from '../data/choices.js';
import { columnHeader, columnReader, columnType, inferColumns } from '../data/column.js';
import type { Formatter } from '../locale/format.js';
import { createFormatter } from '../locale/formatter.js';
import type { ValueType } from '../locale/values.js';
import { cellMaker, type Cell } from './cell.js';
import type { ExportColumn, TableOptions } from './options.js';

/** A column with everything about it settled. */
export interface TableColumn<Row extends object> {
  definition: ExportColumn<Row>;
  name: string;
  header: string;
  type: ValueType;
  total: Aggregate | undefined;
  /** Fetches what these rows need before they can be read: the texts of remote choices. */
  prepare?(rows: readonly Row[], signal: AbortSignal): Promise<void>;
  read(row: Row): unknown;
  toCell(value: unknown): Cell;
  /** The text that a grid shows for a value. */
  show: Formatter;
}

export interface ColumnContext<Row extends object> {
  /** The first rows, from which columns and types are inferred. */
  sample: readonly Row[];
  locale: string;
  timeZone: string | undefined;
}

export const columnName = (column: { name?: string; field: string }): string => column.name ?? column.field;

/** Puts the `columns` option on top of the source's own columns. */
export function chooseColumns<Row extends object>(
  own: readonly ExportColumn<Row>[] | undefined,
  option: TableOptions<Row>['columns'],
  sample: readonly Row[],
): ExportColumn<Row>[] {
  const base: readonly ExportColumn<Row>[] = own?.length
    ? own
    : inferColumns(sample, Infinity).map(({ field }) => ({ field }));
  const byName = new Map(base.map((column) => [columnName(column), column]));
  const isList = Array.isArray(option);
  const given = isList
    ? (option as ExportColumn<Row>[])
    : Object.entries(option ?? {}).map(([name, change]: [string, Partial<ExportColumn<Row>>]) => ({
        field: byName.get(name)?.field ?? name,
        name,
        ...change,
      }));

  const merged = given.map((column, index) => {
    if (typeof (column?.name ?? column?.field) !== 'string') {
      throw new TypeError(`Column ${index + 1} of the option "columns" needs a field, as in { field: 'freight' }.`);
    }
    const known = byName.get(columnName(column));
    if (!known) checkField(column, sample);
    return { ...known, ...column };
  });
  // A list that only ignores columns means all the others.
  const keepsOthers = !isList || merged.every((column) => column.ignore);
  const changed = new Map(merged.map((column) => [columnName(column), column]));
  const chosen = keepsOthers
    ? [
        ...base.map((each) => changed.get(columnName(each)) ?? each),
        ...merged.filter((each) => !byName.has(columnName(each))),
      ]
    : merged;
  // A column with neither a field nor a value function, such as one of buttons, has nothing to write.
  return chosen.filter((column) => !column.ignore && (column.field || column.value));
}

/** Only logs, because a field may rightly be missing from every row at hand. */
function checkField<Row extends object>(column: ExportColumn<Row>, sample: readonly Row[]): void {
  if (column.value || !column.field || !sample.length) return;
  const read = columnReader(column);
  if (sample.some((row) => read(row) !== undefined)) return;
  console.warn(`The exported rows have no field "${column.field}". They have: ${Object.keys(sample[0]!).join(', ')}.`);
}

const summable: readonly ValueType[] = ['number', 'duration'];
const ordered: readonly ValueType[] = [...summable, 'date', 'datetime'];

export function settleColumn<Row extends object>(
  definition: ExportColumn<Row>,
  total: Aggregate | undefined,
  { sample, locale, timeZone }: ColumnContext<Row>,
): TableColumn<Row> {
  const name = columnName(definition);
  const { format, currency, characters } = definition;
  try {
    const named = choiceReader(definition);
    const inferred = named ? 'text' : inferType(definition, sample);
    const needsNumbers = total !== undefined && total !== 'count';
    // Databases send decimals as text; asking for their sum says that they are numbers.
    const declared = named ? 'text' : (definition.type ?? (needsNumbers && inferred === 'text' ? 'number' : undefined));
    const type = declared ?? inferred;
    const show = createFormatter(named ? { type, locale } : { type, format, currency, locale, timeZone });
    if (needsNumbers && !(total === 'min' || total === 'max' ? ordered : summable).includes(type)) {
      throw new RangeError(`A ${type} column has no ${total}.`);
    }
    if (characters !== undefined && !(characters > 0 && characters <= 255)) {
      throw new RangeError(`"characters" must be from 1 to 255, but is ${characters}.`);
    }
    const zone = (type === 'datetime' && (format as Intl.DateTimeFormatOptions | undefined)?.timeZone) || timeZone;
    const header = columnHeader({ field: definition.field || name, header: definition.header });
    const toCell = cellMaker(type, declared !== undefined, zone);
    return { definition, name, header, type, total, read: columnReader(definition), toCell, show, ...named };
  } catch (cause) {
    throw columnError(`Column "${name}"`, cause);
  }
}

/** Reads the text of a record's choice, as a grid shows it, in place of the stored value. */
function choiceReader<Row extends object>(
  column: ExportColumn<Row>,
): Pick<TableColumn<Row>, 'prepare' | 'read'> | undefined {
  const choices = choicesOf(column);
  if (!choices) return undefined;
  const stored = columnReader(column);
  return {
    prepare: choices.remote
      ? (rows, signal) => choices.fetch('valueField', choices.unknown(rows.map((row) => stored(row))), signal)
      : undefined,
    read: (row) => choices.textOf(stored(row)),
  };
}

/** A value function that throws is left to do so when its row is written, and the error can name that row. */
function inferType<Row extends object>(column: ExportColumn<Row>, sample: readonly Row[]): ValueType {
  const read = columnReader(column);
  const value = (row: Row): unknown => {
    try {
      return read(row);
    } catch {
      return undefined;
    }
  };
  return columnType({ ...column, value }, sample);
}

export function columnError(place: string, cause: unknown): Error {
  return new Error(`${place} cannot be exported: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
}
