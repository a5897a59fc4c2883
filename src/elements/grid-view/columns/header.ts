import { html, nothing, render } from 'lit';
import type { Sort } from '../../../data/query.js';
import { arrowUpIcon, icon } from '../../../dom/icons.js';
import { arrange, createDiv, setAttribute } from '../body/dom.js';
import type { PaintContext } from '../body/row-view.js';
import type { Viewport } from '../body/viewport.js';
import type { GridContext } from '../features/feature.js';
import { holdsFocus } from '../navigation.js';
import type { ColumnWidths } from './column-widths.js';
import type { ViewColumn } from './grid-column.js';

export const ariaSort = { asc: 'ascending', desc: 'descending' } as const;

/** The sort after a click on a field's header: ascending, descending, then not at all. */
export function nextSort(sort: readonly Sort[], field: string, keepOthers: boolean): Sort[] {
  const current = sort.find((each) => each.field === field);
  const next: Sort[] =
    current?.direction === 'desc' ? [] : [{ ...current, field, direction: current ? 'desc' : 'asc' }];
  if (!keepOthers) return next;
  return current ? sort.flatMap((each) => (each === current ? next : each)) : [...sort, ...next];
}

/** The row of column headers. */
export class Header {
  readonly #grid: GridContext;
  readonly #context: PaintContext;
  readonly #widths: ColumnWidths;
  readonly #row = createDiv({ role: 'row', class: 'row', part: 'header-row' });
  /** Each column keeps its cell, and with it the focus, wherever it moves. */
  #cells = new Map<string, HTMLElement>();

  constructor(grid: GridContext, context: PaintContext, widths: ColumnWidths) {
    this.#grid = grid;
    this.#context = context;
    this.#widths = widths;
  }

  /** Sorts by a column for the user. False if the column does not sort. */
  sort(column: ViewColumn, keepOthers: boolean): boolean {
    const { records } = this.#grid;
    if (!this.#sorts(column)) return false;
    records.sort = nextSort(records.sort, column.queryField, keepOthers);
    this.#grid.queryChanged();
    return true;
  }

  render(): HTMLElement {
    const { columns } = this.#grid;
    const before = this.#cells;
    this.#context.content?.releaseTitles(columns);
    this.#cells = new Map(columns.map((column, index) => [column.name, this.#renderCell(column, index)]));
    for (const [name, element] of before) if (!this.#cells.has(name)) element.remove();
    const cells = [...this.#cells.values()];
    arrange(
      this.#row,
      cells.map((element) => ({ element })),
      cells.find(holdsFocus),
    );
    setAttribute(this.#row, 'aria-rowindex', this.#context.headerRows);
    return this.#row;
  }

  /** Aligns and freezes the header's cells as their columns are, which is known only once they have been measured. */
  place(cells: HTMLCollection, viewport: Viewport): void {
    [...cells].forEach((cell, index) => {
      const { className, css } = viewport.look(index);
      setAttribute(cell, 'class', `header ${className}`);
      if (css || cell.hasAttribute('style')) (cell as HTMLElement).style.cssText = css;
    });
    this.#context.features?.headerPlaced();
  }

  #sorts(column: ViewColumn): boolean {
    return !!column.field && !column.noSort && this.#grid.records.capabilities.sort;
  }

  #renderCell(column: ViewColumn, index: number): HTMLElement {
    const { sort } = this.#grid.records;
    const rank = sort.findIndex(({ field }) => field === column.queryField);
    const order = rank >= 0 ? ariaSort[sort[rank]!.direction] : this.#sorts(column) && 'none';
    const mark = html`<span class="sort" part="sort"
      >${icon(arrowUpIcon)}${sort.length > 1 && rank >= 0 ? rank + 1 : ''}</span
    >`;
    const isCustom = column.renderHeader && this.#grid.host.isConnected;
    const title = (isCustom && this.#context.content?.showTitle(column, index)) || column.header;
    const content = html`<span class="title">${title}</span>${order ? mark : nothing}`;
    const cell =
      this.#cells.get(column.name) ??
      createDiv({ role: 'columnheader', class: 'header cell', part: 'header-cell', tabindex: '-1' });
    setAttribute(cell, 'aria-colindex', index + 1);
    setAttribute(cell, 'aria-sort', order || undefined);
    setAttribute(cell, 'data-sample', this.#widths.sampleOf(column));
    render(html`<div class="heading">${this.#context.features?.renderHeader(content, column) ?? content}</div>`, cell);
    return cell;
  }
}
