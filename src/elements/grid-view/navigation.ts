import { deepActiveElement, isComposing } from '../../dom/focus.js';
import type { PaintContext } from './body/row-view.js';
import type { Viewport } from './body/viewport.js';
import type { CellPosition, GridCell, GridContext } from './features/feature.js';

/** How far the active record is looked for, either way, after records were added or removed. */
const FOLLOW_DISTANCE = 30;

/** True if an element has the focus or holds it, also in slotted content or while the window is in the background. */
export function holdsFocus(element: Element | undefined): boolean {
  let node: Node | null | undefined = element && deepActiveElement();
  while (node && node !== element)
    node = (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host;
  return !!node;
}

/** The active cell, which is the grid's one tab stop, and the keys that move it. */
export class Navigation {
  active: CellPosition = { rowIndex: -1, columnIndex: 0 };
  /** The active cell's element, as of the last paint. */
  element: HTMLElement | undefined;
  readonly #grid: GridContext;
  #key: unknown;
  #columnName: string | undefined;

  constructor(grid: GridContext) {
    this.#grid = grid;
  }

  moveTo({ rowIndex, columnIndex }: CellPosition): void {
    const { rows, columns } = this.#grid;
    this.active = {
      rowIndex: Math.max(-1, Math.min(rowIndex, rows.count - (rows.footer ? 0 : 1))),
      columnIndex: Math.max(0, Math.min(columnIndex, columns.length - 1)),
    };
    this.#key = this.#keyAt(this.active.rowIndex);
    this.#columnName = columns[this.active.columnIndex]?.name;
  }

  /** Stays with the active record and column, wherever an update has put them. */
  follow(): void {
    let { rowIndex } = this.active;
    for (let step = 0; this.#key !== undefined && step <= 2 * FOLLOW_DISTANCE; step++) {
      const index = this.active.rowIndex + (step % 2 ? (step + 1) / 2 : -step / 2);
      if (this.#keyAt(index) !== this.#key) continue;
      rowIndex = index;
      break;
    }
    // Until the user has been in the grid, its tab stop is the first header, whichever column that comes to be.
    const moved = this.#grid.columns.findIndex(({ name }) => name === this.#columnName);
    const untouched = this.#columnName === undefined;
    this.moveTo({ rowIndex, columnIndex: moved < 0 ? this.active.columnIndex : moved });
    if (untouched) this.#columnName = undefined;
  }

  /** Makes the active cell's element the tab stop, after a paint. */
  mark(): void {
    const element = this.#grid.cellAt(this.active)?.element;
    if (element === this.element) return;
    if (this.element) this.element.tabIndex = -1;
    if (element) element.tabIndex = 0;
    this.element = element;
  }

  /** Handles a key in a cell. `activate` does what Enter does there, and says whether that was anything. */
  keydown(
    event: KeyboardEvent,
    cell: GridCell,
    { features, content }: PaintContext,
    viewport: Viewport,
    activate: () => boolean,
  ): boolean {
    if (isComposing(event)) return false;
    if (features?.takes(event, cell)) return true;
    const { key } = event;
    if (event.defaultPrevented) return false;
    if (event.target !== cell.element) {
      if (key === 'Escape') this.#grid.focusCell(cell);
      return key === 'Escape';
    }
    const enter = (): boolean => !!content?.enter(cell.element);
    if (key === 'F2') return enter();
    if (key === 'Enter') return cell.row ? enter() || activate() : activate() || enter();
    if (key === ' ') return !cell.row && activate();
    const from = this.active;
    const to = event.altKey ? undefined : this.#target(event, cell, viewport.rowsInView);
    if (!to) return false;
    this.#grid.focusCell({ ...from, ...to });
    features?.moved(event, from);
    return true;
  }

  #target(event: KeyboardEvent, cell: GridCell, rowsInView: number): Partial<CellPosition> | undefined {
    const { rowIndex, columnIndex } = this.active;
    const last = this.#grid.rows.count - 1;
    const far = event.ctrlKey || event.metaKey;
    const forward = cell.row?.fullWidth ? 0 : (cell.element.matches(':dir(rtl)') ? -1 : 1) * (far ? 1e6 : 1);
    switch (event.key) {
      case 'ArrowRight':
        return { columnIndex: columnIndex + forward };
      case 'ArrowLeft':
        return { columnIndex: columnIndex - forward };
      case 'ArrowDown':
        return { rowIndex: far ? last : rowIndex + 1 };
      case 'ArrowUp':
        return { rowIndex: far ? 0 : rowIndex - 1 };
      case 'Home':
        return far ? { rowIndex: 0, columnIndex: 0 } : { columnIndex: 0 };
      case 'End':
        return { rowIndex: far ? last : rowIndex, columnIndex: Infinity };
      case 'PageDown':
        return { rowIndex: rowIndex >= last && this.#turnPage(1) ? 0 : Math.min(last, rowIndex + rowsInView) };
      case 'PageUp':
        return {
          rowIndex: rowIndex <= 0 && this.#turnPage(-1) ? 0 : Math.max(Math.min(rowIndex, 0), rowIndex - rowsInView),
        };
    }
  }

  #turnPage(step: 1 | -1): boolean {
    const { records, rows } = this.#grid;
    // A page that "load more" has lengthened is the pager's to go on with.
    if (!records.pageSize || !(step > 0 ? records.hasNextPage : rows.offset)) return false;
    if (records.range.end - records.range.start > records.pageSize) return false;
    records.pageIndex += step;
    this.#grid.queryChanged();
    return true;
  }

  #keyAt(index: number): unknown {
    const { rows } = this.#grid;
    return index >= 0 && index < rows.count ? rows.at(index)?.key : undefined;
  }
}
