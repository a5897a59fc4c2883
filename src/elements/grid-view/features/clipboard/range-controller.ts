import { sameItems } from '../../../../data/same-items.js';
import { isFromControl } from '../../cell-controls.js';
import type { CellPosition, GridContext } from '../feature.js';
import { rangeBetween, sizeOf, type CellRange } from './range.js';

const AUTO_SCROLL_MS = 50;

/** The selected block of cells. It goes by position, so it lasts only while the rows and the active cell stay put. */
export class RangeController {
  /** Undefined while only the active cell is selected. */
  range: CellRange | undefined;
  readonly #grid: GridContext;
  #anchor: CellPosition | undefined;
  #madeFor: unknown[] = [];
  #drag: AbortController | undefined;

  constructor(grid: GridContext) {
    this.#grid = grid;
  }

  /** The range, or else the active cell. */
  get cells(): CellRange {
    const { active, rows } = this.#grid;
    const range = this.range ?? rangeBetween(active, active);
    return { ...range, bottom: Math.min(range.bottom, rows.count) };
  }

  /** Selects from the anchor to the active cell. Without a range, the anchor is `from`. */
  extend(from: CellPosition): void {
    this.#anchor ??= from;
    this.#select(rangeBetween(this.#anchor, this.#grid.active));
  }

  selectAll(): void {
    const { rows, columns } = this.#grid;
    this.#anchor = { rowIndex: 0, columnIndex: 0 };
    this.#select({ top: 0, bottom: rows.count, left: 0, right: columns.length });
  }

  collapse(): void {
    if (this.range) this.#grid.host.requestUpdate();
    this.range = this.#anchor = undefined;
  }

  collapseIfOutdated(): void {
    if (!sameItems(this.#madeFor, this.#state)) this.collapse();
  }

  press(event: MouseEvent): void {
    const grid = this.#grid;
    const cell = grid.cellOf(event);
    if (event.button || !cell?.row || cell.row.fullWidth || isFromControl(event, cell)) return;
    const from = event.shiftKey ? grid.active : { rowIndex: cell.rowIndex, columnIndex: cell.columnIndex };
    if (event.shiftKey) this.#dragTo(cell, from);
    else this.collapse();
    this.#followMouse(from);
  }

  stopDragging(): void {
    this.#drag?.abort();
  }

  get #state(): unknown[] {
    const { active, records, columns } = this.#grid;
    const { sort, filter, search, range } = records;
    return [active.rowIndex, active.columnIndex, records, sort, filter, search, range.start, columns.length];
  }

  #select(range: CellRange): void {
    this.range = sizeOf(range) > 1 ? range : undefined;
    this.#madeFor = this.#state;
    this.#grid.host.requestUpdate();
  }

  #dragTo({ rowIndex, columnIndex }: CellPosition, from: CellPosition): void {
    const { active, rows } = this.#grid;
    if (rowIndex === active.rowIndex && columnIndex === active.columnIndex) return;
    this.#grid.focusCell({ rowIndex: Math.max(0, Math.min(rowIndex, rows.count - 1)), columnIndex });
    this.extend(from);
  }

  #followMouse(from: CellPosition): void {
    const grid = this.#grid;
    this.stopDragging();
    const { signal } = (this.#drag = new AbortController());
    let [down, across] = [0, 0];
    const timer = setInterval(() => {
      const { rowIndex, columnIndex } = grid.active;
      if (down || across) this.#dragTo({ rowIndex: rowIndex + down, columnIndex: columnIndex + across }, from);
    }, AUTO_SCROLL_MS);
    const onMove = (event: MouseEvent): void => {
      if (!event.buttons) return this.stopDragging();
      const cell = grid.cellOf(event);
      const { top, bottom, left, right } = grid.scroller.getBoundingClientRect();
      const beyond = (at: number, start: number, end: number): number => (at < start ? -1 : at > end ? 1 : 0);
      down = cell && !cell.row ? -1 : beyond(event.clientY, top, bottom);
      across = beyond(event.clientX, left, right) * (grid.scroller.matches(':dir(rtl)') ? -1 : 1);
      if (cell?.row && !cell.row.fullWidth) this.#dragTo(cell, from);
    };
    signal.addEventListener('abort', () => clearInterval(timer));
    window.addEventListener('mousemove', onMove, { signal });
    for (const type of ['mouseup', 'dragstart']) window.addEventListener(type, () => this.stopDragging(), { signal });
  }
}
