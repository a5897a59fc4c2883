import { classNames, type ViewColumn } from '../columns/grid-column.js';
import type { CustomContent } from '../custom-content.js';
import type { FeaturesController } from '../features/features-controller.js';
import type { GridProperties } from '../grid-properties.js';
import { CellView } from './cell-view.js';
import { arrange, createDiv, setAttribute } from './dom.js';
import type { GridRow } from './row-model.js';
import type { ColumnBox } from './viewport.js';

/** What painting needs to know of the grid. */
export interface PaintContext {
  readonly host: GridProperties;
  /** Both are undefined until the grid has needed its extras. */
  features?: FeaturesController;
  content?: CustomContent;
  /** How many lines the earlier pages have. */
  offset: number;
  headerRows: number;
  report(error: unknown, column?: ViewColumn): void;
}

/** One row's element, which shows a different line each time that it is recycled. */
export class RowView {
  readonly element = createDiv({ role: 'row', class: 'row' });
  cells: CellView[] = [];
  row!: GridRow;
  index = -1;
  readonly #context: PaintContext;
  #boxes: readonly ColumnBox[] | undefined;
  #parts = '';

  constructor(context: PaintContext) {
    this.#context = context;
  }

  /** Shows a line. Unless `refresh` is set, cells that show it already are taken to be right. */
  paint(row: GridRow, index: number, boxes: readonly ColumnBox[], refresh: boolean, focused?: Element): void {
    const stale = refresh || index !== this.index || row.key !== this.row.key || row.data !== this.row.data;
    if (stale) this.#paintRow(row, index);
    const added = boxes === this.#boxes ? [] : this.#layOut(boxes, focused);
    for (const cell of stale ? this.cells : added) cell.paint(row, index);
  }

  release(): void {
    this.index = -1;
    for (const cell of this.cells) cell.release();
  }

  #paintRow(row: GridRow, index: number): void {
    const { host, features, offset, headerRows, report } = this.#context;
    this.row = row;
    this.index = index;
    setAttribute(this.element, 'aria-rowindex', offset + index + headerRows + 1);
    let parts = row.kind ? `row ${row.kind}` : 'row';
    try {
      if (host.rowClass && row.data) parts += ` ${classNames(host.rowClass, row.data)}`;
      if (features) parts += features.paintRow(this.element, row, index);
    } catch (error) {
      report(error);
    }
    if (parts !== this.#parts) this.element.setAttribute('part', (this.#parts = parts));
  }

  /** Gives each column a cell, the same one as before if it had one. Returns the cells that show a new column. */
  #layOut(boxes: readonly ColumnBox[], focused?: Element): CellView[] {
    this.#boxes = boxes;
    const before = new Map(this.cells.map((cell) => [cell.column.name, cell]));
    const kept = boxes.map(({ column }) => {
      const cell = before.get(column.name);
      before.delete(column.name);
      return cell;
    });
    const spare = [...before.values()];
    for (const cell of spare) cell.release();
    this.cells = boxes.map((box, place) => {
      const cell = kept[place] ?? spare.shift() ?? new CellView(this.#context);
      cell.place(box);
      return cell;
    });
    for (const cell of spare) cell.element.remove();
    arrange(this.element, this.cells, focused);
    return this.cells.filter((_, place) => !kept[place]);
  }
}
