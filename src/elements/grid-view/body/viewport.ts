import type { ViewColumn } from '../columns/grid-column.js';
import type { CellPosition, GridCell } from '../features/feature.js';

/** Up to this many rows and columns, all are in the DOM, which suits screen readers, printing and the browser's search. */
export const ALWAYS_PAINTED_ROWS = 100;
export const ALWAYS_PAINTED_COLUMNS = 24;
/** The height that rows are taken to have until some are painted. */
export const USUAL_HEIGHT = 36;

export type Alignment = 'nearest' | 'start' | 'center' | 'end';

/** The parts of the grid's shadow root that scrolling concerns. */
export type ViewportElements = Record<'scroller' | 'head' | 'body' | 'spacer' | 'run' | 'foot', HTMLElement>;

/** What a column's cells and its header have in common. */
export interface ColumnLook {
  readonly className: string;
  readonly css: string;
}

/** How the cells of one column are placed. */
export interface ColumnBox extends ColumnLook {
  readonly column: ViewColumn;
  readonly index: number;
  readonly span?: number;
}

/** Paints the rows and scrolls to them. The `activeCell` that its methods are given keeps its place in the DOM. */
export interface Viewport {
  /** How many rows the view has room for. */
  readonly rowsInView: number;
  /** The painted cells of the body and the footer. */
  readonly cells: GridCell[];
  cellAt(position: CellPosition): GridCell | undefined;
  look(columnIndex: number): ColumnLook;
  /** Measures everything again, and repaints what has changed. */
  refresh(activeCell: Element | undefined, columnsMeasured: () => void): void;
  /** Follows a scroll. Returns true if that took other cells. */
  scrolled(activeCell: Element | undefined): boolean | void;
  /** Scrolls until a row is in view, and a column if one is given. */
  reveal(activeCell: Element | undefined, rowIndex: number, columnIndex: number | undefined, align: Alignment): void;
  /** Whether a key is to bring its cell back, which has been scrolled away. */
  wakes?(event: KeyboardEvent, cell: GridCell): boolean;
  toTop(): void;
  /** Puts the scroll bar right, without moving the rows. */
  settle?(): void;
  /** Releases all rows. The scroll position is kept for when the grid is put back, though the browser forgets it. */
  clear(): void;
  /** Has the next paint make its rows anew. */
  dropRows(): void;
}

export function cellClass({ align, type, wrap }: ViewColumn): string {
  return `cell ${align ?? (type === 'number' || type === 'duration' ? 'end' : 'start')}${wrap ? ' wrap' : ''}`;
}

/** The widths that the browser has given the header's columns. */
export function measureColumns(head: HTMLElement): number[] {
  return getComputedStyle(head)
    .gridTemplateColumns.split(' ')
    .map((width) => parseFloat(width) || 0);
}

/** Where to scroll from `now`, given the distances that put something at the `start` and at the `end` of the view. */
export function aligned(align: Alignment, now: number, start: number, end: number): number {
  return { start, end, nearest: Math.min(Math.max(now, end), start), center: (start + end) / 2 }[align];
}

/** `scrollLeft` counts down from zero in right-to-left text. */
export function scrollSideways(scroller: HTMLElement, distance: number): void {
  scroller.scrollLeft = scroller.matches(':dir(rtl)') ? -distance : distance;
}
