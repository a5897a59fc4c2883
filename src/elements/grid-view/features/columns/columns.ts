import { html } from 'lit';
import type { ViewColumn } from '../../columns/grid-column.js';
import { isFromControl } from '../../cell-controls.js';
import { VirtualViewport } from '../../virtual/virtual-viewport.js';
import type { GridCell, GridContext, GridFeature } from '../feature.js';
import { ColumnActions } from './column-actions.js';
import { reorderDrag, resizeDrag } from './column-drags.js';
import { columnsStyles } from './columns.styles.js';
import { followDrag } from './drag.js';

const isOnGrip = ({ target }: Event): boolean => (target as Element).classList.contains('grip');

/** Shows the columns as the settings have them, and lets the user resize and reorder them in the header. */
export class Feature implements GridFeature {
  readonly styles = [columnsStyles];
  readonly Viewport = VirtualViewport;
  readonly #grid: GridContext;
  readonly #actions: ColumnActions;
  #cancelDrag: (() => void) | undefined;

  constructor(grid: GridContext) {
    this.#grid = grid;
    this.#actions = new ColumnActions(grid);
  }

  hostConnected(): void {
    this.#grid.host.renderRoot.addEventListener('pointerdown', this.#onPress as EventListener);
  }

  hostDisconnected(): void {
    this.#grid.host.renderRoot.removeEventListener('pointerdown', this.#onPress as EventListener);
    this.#cancelDrag?.();
  }

  /** It is the first feature to get the columns, so they are the declared ones. */
  arrangeColumns(): readonly ViewColumn[] {
    return this.#actions.arranged;
  }

  renderHeader(content: unknown, column: ViewColumn): unknown {
    if (!this.#resizes(column)) return content;
    return html`${content}<span class="grip ${column.frozen === 'end' ? 'at-start' : ''}" part="resize-handle"></span>`;
  }

  click(event: MouseEvent): boolean {
    return isOnGrip(event);
  }

  dblclick(event: MouseEvent, { column }: GridCell): boolean {
    if (isOnGrip(event)) this.#actions.fit(column);
    return isOnGrip(event);
  }

  keydown(event: KeyboardEvent, { row, column, element }: GridCell): boolean {
    if (row || event.target !== element || event.ctrlKey || event.metaKey) return false;
    const actions = this.#actions;
    const { key, altKey, shiftKey } = event;
    const step = (Number(key === 'ArrowRight') - Number(key === 'ArrowLeft')) * actions.direction;
    if (altKey && step && this.#resizes(column)) actions.widen(column, step);
    else if (altKey && key === 'Enter' && this.#resizes(column)) actions.fit(column);
    else if (shiftKey && step && this.#moves(column)) actions.step(column, step);
    else return false;
    void this.#grid.host.updateComplete.then(() => this.#grid.focusCell(this.#grid.active));
    return true;
  }

  #resizes(column: ViewColumn): boolean {
    return this.#grid.host.resizable && !column.noResize && this.#actions.isDeclared(column);
  }

  #moves(column: ViewColumn): boolean {
    return this.#grid.host.reorderable && this.#actions.isDeclared(column);
  }

  readonly #onPress = (event: PointerEvent): void => {
    const [grid, actions] = [this.#grid, this.#actions];
    const cell = event.button ? undefined : grid.cellOf(event);
    if (!cell || cell.row || isFromControl(event, cell)) return;
    const { column } = cell;
    this.#cancelDrag?.();
    if (isOnGrip(event)) this.#cancelDrag = followDrag(event, resizeDrag(grid, actions, column, event.clientX));
    // A finger on the header scrolls it.
    else if (this.#moves(column) && event.pointerType !== 'touch') {
      this.#cancelDrag = followDrag(event, reorderDrag(grid, actions, column));
    }
  };
}
