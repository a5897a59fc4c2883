import { inferColumns, type Column } from '../../../data/column.js';
import type { DataSet } from '../../../data/data-set.js';
import type { AnyRow } from '../../../data/field.js';
import { sameItems } from '../../../data/same-items.js';
import { BzColumn } from '../../column/column.js';
import type { GridProperties } from '../grid-properties.js';
import { extras, type Extras } from '../load-extras.js';
import type { TemplatesController } from '../templates-controller.js';
import type { GridColumn, ViewColumn } from './grid-column.js';
import { ColumnResolver, dataColumn, nameColumns, type NamedColumn } from './resolve-column.js';

/** The grid's columns: from its `columns` property, else its markup, else its file, its `DataSet` or its rows. */
export class DeclaredColumns {
  list: readonly ViewColumn[] = [];
  problems: readonly string[] = [];
  /** The rows from which types and widths are judged. */
  sample: readonly AnyRow[] = [];
  readonly #host: GridProperties;
  readonly #templates: TemplatesController;
  /** Called for a column that needs them. The columns are worked out again when they have come. */
  readonly #extras: () => Extras | undefined;
  #sampled: unknown;
  #inputs: unknown[] = [];

  constructor(host: GridProperties, templates: TemplatesController, useExtras: () => Extras | undefined) {
    this.#extras = useExtras;
    this.#host = host;
    this.#templates = templates;
  }

  /** What the records are to know of the columns; nothing if the page declares none and there is no file. */
  forRecords(fileColumns?: readonly Column[]): readonly Column[] | undefined {
    const own = this.#own(fileColumns);
    if (!own.length) return fileColumns;
    return own
      .filter(({ name, queryField }) => name === queryField)
      .map(dataColumn)
      .map((each) => (each.choices && this.#extras()?.byText(each)) || each);
  }

  /** Works the columns out again if anything that they depend on has changed, and then returns true. */
  update(records: DataSet, locale: string, fileColumns?: readonly Column[]): boolean {
    this.#takeSample(records);
    const { columns } = this.#host;
    const own = this.#own(fileColumns);
    const given = own.length ? own : nameColumns(records.columns);
    const inputs = [this.sample, locale, extras.loaded, typeof columns, ...given.flatMap(optionsOf)];
    if (sameItems(inputs, this.#inputs)) return false;
    this.#inputs = inputs;
    const resolver = new ColumnResolver(this.sample, locale, this.#extras);
    if (columns != null && !this.#given)
      resolver.problems.push('columns must be an array of objects such as { field }.');
    if (!given.length && this.sample.length && typeof this.sample[0] !== 'object')
      resolver.problems.push('Columns are made from records such as { name }, not from plain values.');
    this.list = (given.length ? given : nameColumns(inferColumns(this.sample))).map((each) => resolver.resolve(each));
    this.problems = resolver.problems;
    return true;
  }

  get #given(): readonly GridColumn[] | undefined {
    const columns: unknown = this.#host.columns;
    const fits = Array.isArray(columns) && columns.every((column) => column && typeof column === 'object');
    return fits ? (columns as GridColumn[]) : undefined;
  }

  /** The page's own columns. What they leave open is taken from the file's column of the same field. */
  #own(known: readonly Column[] = []): NamedColumn[] {
    const given = this.#given;
    const elements = given?.length ? [] : [...this.#host.children].filter((child) => child instanceof BzColumn);
    const declared = elements.map((element: BzColumn) => ({
      renderCell: this.#templates.renderer(element, ''),
      renderHeader: this.#templates.renderer(element, 'header'),
      renderEditor: this.#templates.renderer(element, 'editor'),
      ...element.column,
    }));
    const named = nameColumns(given?.length ? given : declared);
    if (!known.length) return named;
    const byField = new Map(known.map((column) => [column.field, column]));
    return named.map((column) => {
      const { type, format, currency } = (!column.value && byField.get(column.field)) || {};
      return type && type === (column.type ?? type) ? { type, format, currency, ...column } : column;
    });
  }

  /** A source's first rows stand for all of them, so that the columns stay put from page to page. */
  #takeSample(records: DataSet): void {
    const { source } = records;
    if (source && source === this.#sampled) return;
    const rows = source ? records.items : records.rows;
    if (!rows.length) return;
    this.sample = rows;
    this.#sampled = source;
  }
}

function optionsOf(column: object): unknown[] {
  return Object.entries(column).flat() as unknown[];
}
