import type { LitElement } from 'lit';
import type { PlainViewport } from '../body/plain-viewport.js';
import { RowPool } from '../body/row-pool.js';
import type { PaintContext } from '../body/row-view.js';
import {
  aligned,
  ALWAYS_PAINTED_COLUMNS,
  ALWAYS_PAINTED_ROWS,
  measureColumns,
  scrollSideways,
  type Alignment,
  type ColumnLook,
  type Viewport,
  type ViewportElements,
} from '../body/viewport.js';
import type { CellPosition, GridCell, GridContext } from '../features/feature.js';
import { ColumnLayout } from './column-layout.js';
import { RowHeights } from './row-heights.js';
import { ScrollPosition } from './scroll-position.js';
import { virtualStyles } from './virtual-viewport.styles.js';

/**
 * Rows painted beyond the view, mostly in the direction of travel. Steps that stay within them cost no work. A leap
 * gets none, since the next one would pass them too.
 */
const OVERSCAN = 6;
/** Painting rows shows their heights, which can bring other rows into view. It settles in two or three rounds. */
const MAX_ROUNDS = 5;

/**
 * Paints the rows and columns that are in view, frozen columns and the footer.
 *
 * The painted rows lie in normal flow in one element, the run, so each has the height of its content. The run is sticky
 * beyond both edges of the view: it scrolls natively as far as it has rows and then stays put, so there is no blank to
 * see when the compositor gets ahead of this thread.
 */
export class VirtualViewport implements Viewport {
  readonly #layout = new ColumnLayout();
  readonly #grid: GridContext;
  readonly #elements: ViewportElements;
  readonly #heights = new RowHeights();
  readonly #position = new ScrollPosition();
  readonly #rows: RowPool;
  readonly #footer: RowPool;
  #start = 0;
  #end = 0;
  #left = 0;
  /** The heights of the header, of the room for rows, and of the footer. */
  #above = 0;
  #view = 0;
  #below = 0;
  #runHeight = -1;
  /** Until its scroll position has been taken over, which cannot be done out of sight. */
  #plain: PlainViewport | undefined;
  /** A key had taken the focus beyond the cells that the plain viewport could show. */
  #outran: boolean;

  /** Takes over the rows of the plain viewport, with their focus and scroll position. */
  constructor(grid: GridContext, elements: ViewportElements, context: PaintContext, plain: PlainViewport) {
    const top = plain.keptTop || elements.scroller.scrollTop;
    this.#grid = grid;
    this.#elements = elements;
    this.#rows = plain.rows;
    this.#footer = new RowPool(context);
    this.#end = plain.rows.inFlow.length;
    this.#outran = grid.active.rowIndex >= this.#end || grid.active.columnIndex >= ALWAYS_PAINTED_COLUMNS;
    adoptStyles(grid.host);
    elements.body.style.minHeight = '';
    if (elements.scroller.clientHeight) this.#takeOver(top);
    else if (this.#end || top) this.#plain = plain;
  }

  get rowsInView(): number {
    return Math.max(1, Math.floor(this.#view / this.#heights.usual));
  }

  get cells(): GridCell[] {
    return [...this.#rows.cells, ...this.#footer.cells];
  }

  cellAt(position: CellPosition): GridCell | undefined {
    return this.#rows.cellAt(position) ?? this.#footer.cellAt(position);
  }

  look(columnIndex: number): ColumnLook {
    return this.#layout.look(columnIndex);
  }

  refresh(activeCell: Element | undefined, columnsMeasured: () => void): void {
    const { scroller, head } = this.#elements;
    const plainTop = this.#plain && scroller.clientHeight ? this.#plain.keptTop || scroller.scrollTop : undefined;
    this.#readScroll();
    // The rows' height decides whether there is a scroll bar, which decides the columns' widths.
    this.#resize();
    this.#layout.measure(this.#grid.columns, measureColumns(head), scroller.clientWidth);
    columnsMeasured();
    this.#paint(activeCell, true);
    if (plainTop !== undefined) {
      this.#takeOver(plainTop);
      this.#paint(activeCell);
    }
    if (this.#outran && this.#grid.host.shadowRoot!.activeElement) this.#grid.focusCell(this.#grid.active);
    this.#outran = false;
  }

  scrolled(activeCell: Element | undefined): boolean {
    if (this.#plain) return false;
    const [start, boxes] = [this.#start, this.#layout.boxes];
    this.#readScroll();
    this.#layout.scrollTo(this.#left, this.#grid.active.columnIndex);
    if (boxes === this.#layout.boxes && !this.#position.adrift && this.#range()[0] === start) {
      this.#place();
      return false;
    }
    this.#paint(activeCell);
    return true;
  }

  reveal(activeCell: Element | undefined, rowIndex: number, columnIndex: number | undefined, align: Alignment): void {
    const { scroller } = this.#elements;
    const position = this.#position;
    if (this.#plain) this.refresh(activeCell, () => {});
    this.#readScroll();
    const left = columnIndex === undefined ? this.#left : this.#layout.reveal(columnIndex, this.#left);
    if (left !== this.#left) scrollSideways(scroller, (this.#left = left));
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const before = position.top;
      if (rowIndex >= 0 && rowIndex < this.#grid.rows.count) {
        const start = this.#heights.offsetOf(rowIndex);
        const end = this.#heights.offsetOf(rowIndex + 1) - this.#view;
        position.moveTo(aligned(align, before, start, end));
      }
      if (round && position.top === before) break;
      if (position.top !== before) this.#writeScroll();
      this.#paint(activeCell);
    }
  }

  wakes({ key }: KeyboardEvent, { element }: GridCell): boolean {
    return element.parentElement!.classList.contains('parked') && !/^(Shift|Control|Alt|Meta|Tab)$/.test(key);
  }

  toTop(): void {
    this.#plain?.toTop();
    this.#elements.scroller.scrollTop = this.#position.scrollTop = this.#position.top = 0;
  }

  settle(): void {
    if (Math.abs(this.#position.trueScrollTop - this.#position.scrollTop) > 1) this.#writeScroll();
    this.#place();
  }

  clear(): void {
    this.dropRows();
    this.#position.scrollTop = 0;
  }

  dropRows(): void {
    this.#rows.clear();
    this.#footer.clear();
  }

  #takeOver(top: number): void {
    this.#plain = undefined;
    this.#resize();
    this.#measure(true, 0);
    this.#position.moveTo(top);
    this.settle();
  }

  #paint(focused: Element | undefined, refresh = false): void {
    const { rows, active } = this.#grid;
    const { run, foot } = this.#elements;
    const { count, footer } = rows;
    this.#layout.scrollTo(this.#left, active.columnIndex);
    const last = { rows: { count, at: () => footer }, start: count, end: footer ? count + 1 : count, active: -1 };
    this.#footer.paint(foot, { ...last, refresh, focused }, this.#layout);
    if (refresh && (footer || this.#below)) this.#resize();
    for (let round = 0; round < MAX_ROUNDS; round++) {
      if (this.#position.adrift) this.#writeScroll();
      const seenFrom = this.#start;
      const [start, end] = ([this.#start, this.#end] = this.#range());
      rows.request?.(start, end);
      const request = { rows, start, end, active: active.rowIndex, refresh: refresh && !round, focused };
      this.#rows.paint(run, request, this.#layout);
      this.#place();
      if (!this.#measure(refresh, seenFrom)) break;
    }
  }

  /** The rows to paint: those painted already, if they still cover the view. */
  #range(): [start: number, end: number] {
    const { count } = this.#grid.rows;
    if (count <= ALWAYS_PAINTED_ROWS) return [0, count];
    // Their heights tell which row the plain viewport was scrolled to.
    if (this.#plain) return [0, Math.min(this.#end, count)];
    const first = this.#heights.indexAt(this.#position.top, count);
    const after = this.#heights.indexAt(this.#position.top + this.#view, count) + 1;
    const painted = this.#end - this.#start;
    const lacking = Math.max(this.#start - first, after - this.#end);
    if (lacking <= 0 && this.#end <= count && painted < after - first + OVERSCAN + 3) return [this.#start, this.#end];
    const wanted = after - first + (lacking > 2 * OVERSCAN ? 0 : OVERSCAN);
    // Keeping the number of rows steady means that scrolling neither makes nor drops elements.
    const size = Math.min(count, painted >= wanted && painted < wanted + 3 ? painted : wanted);
    const behind = Math.min(1, size - (after - first));
    const start = Math.max(0, Math.min(first < this.#start ? after + behind - size : first - behind, count - size));
    return [start, start + size];
  }

  #place(): void {
    const { spacer, run } = this.#elements;
    const { top, scrollTop } = this.#position;
    const offset = this.#heights.offsetOf(this.#start);
    const spacerHeight = `${Math.max(0, Math.round(offset - top + scrollTop))}px`;
    if (spacer.style.height !== spacerHeight) spacer.style.height = spacerHeight;
    const height = this.#heights.offsetOf(this.#end) - offset;
    if (height === this.#runHeight) return;
    const overhang = Math.max(0, (this.#runHeight = height) - this.#view);
    run.style.top = `${this.#above - overhang}px`;
    run.style.bottom = `${this.#below - overhang}px`;
  }

  /**
   * Notes the heights of the painted rows, and returns true if they were news. The first row in view that the user has
   * seen before, which none above `seenFrom` is, stays where it is.
   */
  #measure(mayRebase: boolean, seenFrom: number): boolean {
    const heights = this.#heights;
    const position = this.#position;
    const runHeight = this.#elements.run.offsetHeight;
    if (!runHeight || (heights.uniform && !mayRebase && Math.abs(runHeight - this.#runHeight) < 1)) return false;
    const views = this.#rows.inFlow;
    // Unlike a client rectangle, this is not scaled by a transform, such as that of an opening dialog.
    const measured = views.map(({ element }) => parseFloat(getComputedStyle(element).height));
    const known = (index: number): number => heights.offsetOf(index + 1) - heights.offsetOf(index);
    if (measured.every((height, step) => Math.abs(height - known(this.#start + step)) < 0.01)) return false;

    const first = heights.indexAt(position.top, this.#grid.rows.count);
    const anchor = position.top && seenFrom < this.#end ? Math.max(first, seenFrom) : first;
    const [into, atEnd] = [position.top - heights.offsetOf(anchor), position.atEnd];
    const records = measured.filter((_, step) => views[step]!.row.data).sort((a, b) => a - b);
    const median = records[(records.length - 1) >> 1];
    if (mayRebase && median && heights.uniform) heights.reset(median);
    heights.measure(this.#start, measured);
    this.#resize();
    position.moveTo(atEnd ? Infinity : heights.offsetOf(anchor) + into);
    return true;
  }

  #resize(): void {
    const { scroller, head, body, foot } = this.#elements;
    const { count } = this.#grid.rows;
    // The last row's line is cut off, or it would double that of the frame or the footer.
    const total = Math.max(0, this.#heights.offsetOf(count) - 1);
    body.style.height = `${ScrollPosition.heightFor(total)}px`;
    if (!scroller.clientHeight) return;
    this.#above = head.offsetHeight;
    this.#below = foot.offsetHeight;
    this.#view = Math.max(0, scroller.clientHeight - this.#above - this.#below);
    this.#runHeight = -1;
    this.#position.resize(total, this.#view);
    // The browser has clamped it if the rows are fewer now, and that is no move by the user.
    this.#position.scrollTop = scroller.scrollTop;
  }

  #readScroll(): void {
    const { scroller } = this.#elements;
    // A hidden element claims to be at the top.
    if (!scroller.clientHeight) return;
    this.#left = Math.abs(scroller.scrollLeft);
    this.#position.follow(scroller.scrollTop);
  }

  #writeScroll(): void {
    const { scroller } = this.#elements;
    scroller.scrollTop = Math.round(this.#position.trueScrollTop);
    this.#position.scrollTop = scroller.scrollTop;
  }
}

/** The sheet goes after the grid's own and before those of features, which override it. */
function adoptStyles(host: LitElement): void {
  const sheets = [...host.shadowRoot!.adoptedStyleSheets];
  sheets.splice((host.constructor as typeof LitElement).elementStyles.length, 0, virtualStyles.styleSheet!);
  host.shadowRoot!.adoptedStyleSheets = sheets;
}
