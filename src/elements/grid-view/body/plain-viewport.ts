import { sameItems } from '../../../data/same-items.js';
import type { CellPosition, GridCell, GridContext } from '../features/feature.js';
import { RowPool } from './row-pool.js';
import type { PaintContext } from './row-view.js';
import {
  aligned,
  ALWAYS_PAINTED_COLUMNS,
  ALWAYS_PAINTED_ROWS,
  cellClass,
  measureColumns,
  scrollSideways,
  USUAL_HEIGHT,
  type Alignment,
  type ColumnBox,
  type ColumnLook,
  type Viewport,
  type ViewportElements,
} from './viewport.js';

/** This many rows are taller than any screen. */
const MAX_RESERVED = 1000;

/**
 * Paints a page of rows whole, and leaves scrolling to the browser. Of a larger table it paints the first screenful,
 * until a `VirtualViewport` has loaded and takes its rows over.
 */
export class PlainViewport implements Viewport {
  readonly rows: RowPool;
  /** The scroll position, from when the grid leaves the page until it is seen again; else 0. */
  keptTop = 0;
  readonly #grid: GridContext;
  readonly #elements: ViewportElements;
  #boxes: readonly ColumnBox[] = [];
  #top = 0;

  constructor(grid: GridContext, elements: ViewportElements, context: PaintContext) {
    this.#grid = grid;
    this.#elements = elements;
    this.rows = new RowPool(context);
  }

  get rowsInView(): number {
    const height = this.#elements.run.offsetHeight / this.rows.views.length || USUAL_HEIGHT;
    return Math.floor(this.#view / height) || 1;
  }

  get cells(): GridCell[] {
    return this.rows.cells;
  }

  cellAt(position: CellPosition): GridCell | undefined {
    return this.rows.cellAt(position);
  }

  look(columnIndex: number): ColumnLook {
    return { className: cellClass(this.#grid.columns[columnIndex]!), css: '' };
  }

  refresh(activeCell: Element | undefined, columnsMeasured: () => void): void {
    const { scroller, body } = this.#elements;
    const { count } = this.#grid.rows;
    const whole = count <= ALWAYS_PAINTED_ROWS;
    body.style.minHeight = whole ? '' : `${Math.min(count, MAX_RESERVED) * USUAL_HEIGHT}px`;
    columnsMeasured();
    this.#measure();
    const end = whole ? count : Math.min(count, Math.max(this.rowsInView + 1, this.rows.inFlow.length));
    this.#paint(activeCell, end, true);
    // The rows' height decides whether there is a scroll bar, which decides the columns' widths.
    if (this.#measure()) this.#paint(activeCell, end, false);
    if (!this.keptTop || !scroller.clientHeight) return;
    scroller.scrollTop = this.keptTop;
    this.keptTop = 0;
  }

  scrolled(): void {
    this.#top = this.#elements.scroller.scrollTop;
  }

  reveal(activeCell: Element | undefined, rowIndex: number, columnIndex: number | undefined, align: Alignment): void {
    const { scroller, head, run } = this.#elements;
    if (columnIndex !== undefined) {
      const widths = measureColumns(head);
      const start = widths.slice(0, columnIndex).reduce((sum, width) => sum + width, 0);
      const end = start + widths[columnIndex]! - scroller.clientWidth;
      scrollSideways(scroller, aligned('nearest', Math.abs(scroller.scrollLeft), start, end));
    }
    // The active row may lie beyond the first screenful.
    this.#paint(activeCell, Math.max(this.rows.inFlow.length, Math.min(rowIndex + 1, ALWAYS_PAINTED_ROWS)), false);
    const row = this.rows.at(rowIndex)?.element;
    if (!row) return;
    const start = row.offsetTop - run.offsetTop;
    scroller.scrollTop = aligned(align, scroller.scrollTop, start, start + row.offsetHeight - this.#view);
    this.scrolled();
  }

  toTop(): void {
    this.#elements.scroller.scrollTop = this.#top = this.keptTop = 0;
  }

  clear(): void {
    this.dropRows();
    this.keptTop = this.#top;
  }

  dropRows(): void {
    this.rows.clear();
  }

  /** The height of the room for rows. */
  get #view(): number {
    return this.#elements.scroller.clientHeight - this.#elements.head.offsetHeight;
  }

  /** Takes the columns' widths from the header. True if they were news. */
  #measure(): boolean {
    const widths = measureColumns(this.#elements.head);
    const boxes = this.#grid.columns.slice(0, ALWAYS_PAINTED_COLUMNS).map((column, index) => {
      const [old, css] = [this.#boxes[index], `width:${widths[index] ?? 0}px`];
      return old?.column === column && old.css === css ? old : { column, index, className: cellClass(column), css };
    });
    if (sameItems(boxes, this.#boxes)) return false;
    this.#boxes = boxes;
    return true;
  }

  #paint(focused: Element | undefined, end: number, refresh: boolean): void {
    const { rows, active } = this.#grid;
    rows.request?.(0, end);
    const request = { rows, start: 0, end, active: active.rowIndex, refresh, focused };
    this.rows.paint(this.#elements.run, request, { boxes: this.#boxes, fullWidth: this.#boxes });
  }
}
