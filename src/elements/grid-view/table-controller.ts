import type { ReactiveController } from 'lit';
import { LazyModule } from '../../data/deferred.js';
import { deepActiveElement } from '../../dom/focus.js';
import { BzRowActivateEvent } from '../../dom/row-activate-event.js';
import { setAttribute } from './body/dom.js';
import { PlainViewport } from './body/plain-viewport.js';
import type { PaintContext } from './body/row-view.js';
import {
  ALWAYS_PAINTED_COLUMNS,
  ALWAYS_PAINTED_ROWS,
  type Alignment,
  type Viewport,
  type ViewportElements,
} from './body/viewport.js';
import { ColumnWidths } from './columns/column-widths.js';
import { Header } from './columns/header.js';
import type { CellPosition, GridCell, GridContext } from './features/feature.js';
import type { ModuleLoader } from './module-loader.js';
import { holdsFocus, Navigation } from './navigation.js';
import { tableStyles } from './table.styles.js';

/** How long after the last scroll or update the scroll bar is put right and late content is measured. */
const IDLE_MS = 200;

const virtual = new LazyModule(() => import('./virtual/virtual-viewport.js'));

/** Runs the table in the grid's shadow root: paints it after updates, scrolls and resizes, and takes its input. */
export class TableController implements ReactiveController {
  static readonly styles = tableStyles;

  readonly widths = new ColumnWidths();
  readonly header: Header;
  readonly navigation: Navigation;
  readonly #grid: GridContext;
  readonly #context: PaintContext;
  readonly #modules: ModuleLoader;
  #elements!: ViewportElements;
  #viewport: Viewport | undefined;
  #observer: ResizeObserver | undefined;
  #frame = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #hadFocus = false;
  /** Focus is about to arrive, but not because the user has come to the grid. */
  #quietFocus = false;

  constructor(grid: GridContext, context: PaintContext, modules: ModuleLoader) {
    this.#grid = grid;
    this.#context = context;
    this.#modules = modules;
    this.header = new Header(grid, context, this.widths);
    this.navigation = new Navigation(grid);
    grid.host.addController(this);
  }

  get scroller(): HTMLElement {
    return this.#elements.scroller;
  }

  hostUpdate(): void {
    this.#hadFocus ||= holdsFocus(this.navigation.element);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
    cancelAnimationFrame(this.#frame);
    clearTimeout(this.#timer);
    this.#viewport?.clear();
    this.#context.content?.release();
  }

  /** Goes back to the first row, for a new query. */
  rewind(): void {
    const { rowIndex, columnIndex } = this.navigation.active;
    if (rowIndex >= 0) this.navigation.moveTo({ rowIndex: 0, columnIndex });
    this.#viewport?.toTop();
  }

  /** Brings the table up to date, after the grid has rendered. */
  paint(): void {
    const viewport = (this.#viewport = this.#fitting(this.#viewport ?? this.#setUp()));
    const { scroller, head, run } = this.#elements;
    this.#context.features?.paintGrid(head.parentElement!, viewport);
    head.style.gridTemplateColumns = this.widths.tracks(this.#grid.columns);
    this.navigation.follow();
    this.#refresh();
    if (!this.#observer) {
      // Painting from the observer itself could resize what it watches, which the browser reports as an error.
      this.#observer = new ResizeObserver(() => {
        cancelAnimationFrame(this.#frame);
        this.#frame = requestAnimationFrame(() => this.#grid.host.isUpdatePending || this.#refresh());
      });
      for (const element of [scroller, head, run]) this.#observer.observe(element);
    }
    if (this.widths.fit(viewport.cells)) this.#grid.host.requestUpdate();
    this.#whenIdle();
  }

  cellAt(position: CellPosition): GridCell | undefined {
    if (position.rowIndex >= 0) return this.#viewport?.cellAt(position);
    const element = this.#viewport && (this.#headerCells[position.columnIndex] as HTMLElement | undefined);
    return element && { ...position, element, column: this.#grid.columns[position.columnIndex]! };
  }

  cellOf(event: Event): GridCell | undefined {
    const path = event.composedPath();
    const columnIndex = [...this.#headerCells].findIndex((element) => path.includes(element));
    if (columnIndex >= 0) return this.cellAt({ rowIndex: -1, columnIndex });
    return this.#viewport!.cells.find(({ element }) => path.includes(element));
  }

  focusCell(position: CellPosition): void {
    this.navigation.moveTo(position);
    const { rowIndex, columnIndex } = this.navigation.active;
    this.reveal(rowIndex, columnIndex);
    this.#focusQuietly();
  }

  reveal(rowIndex: number, columnIndex?: number, align: Alignment = 'nearest'): void {
    if (!this.#grid.host.isConnected) return;
    this.#viewport?.reveal(this.navigation.element, rowIndex, columnIndex, align);
    this.navigation.mark();
    // The page may have to scroll too, if the grid is taller than the window.
    if (columnIndex !== undefined && rowIndex >= 0) this.#scrollPageTo(this.navigation.element?.parentElement);
    else if (rowIndex >= 0)
      this.#scrollPageTo(this.cellAt({ rowIndex, columnIndex: this.#grid.active.columnIndex })?.element);
    else this.#scrollPageTo(this.navigation.element);
    this.#whenIdle();
  }

  get #headerCells(): HTMLCollection {
    return this.#elements.head.lastElementChild!.children;
  }

  #scrollPageTo(element: Element | null | undefined): void {
    const { top, bottom } = element?.getBoundingClientRect() ?? { top: 0, bottom: 0 };
    if (top >= 0 && bottom <= innerHeight) return;
    const { scrollLeft } = this.scroller;
    element!.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    this.scroller.scrollLeft = scrollLeft;
  }

  #refresh(): void {
    const viewport = this.#viewport!;
    const hadFocus = this.#hadFocus || holdsFocus(this.navigation.element);
    this.#hadFocus = false;
    viewport.refresh(this.navigation.element, () => this.header.place(this.#headerCells, viewport));
    this.navigation.mark();
    // Focus that was lost with an element goes to the active cell; focus that the page has moved stays where it is.
    const strayed = this.#grid.host.shadowRoot!.activeElement?.matches('.run > * > .cell[tabindex="-1"]');
    if (hadFocus && (strayed || deepActiveElement() === document.body)) this.#focusQuietly();
  }

  #focusQuietly(): void {
    this.#quietFocus = true;
    this.navigation.element?.focus({ preventScroll: true });
    this.#quietFocus = false;
  }

  #whenIdle(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#viewport!.settle?.();
      if (this.widths.fit(this.#viewport!.cells)) this.#grid.host.requestUpdate();
    }, IDLE_MS);
  }

  /** The viewport that the table needs. A grid that has outgrown the plain one never goes back to it. */
  #fitting(viewport: Viewport): Viewport {
    if (!(viewport instanceof PlainViewport)) return viewport;
    const { rows, columns } = this.#grid;
    const outgrown =
      rows.count > ALWAYS_PAINTED_ROWS ||
      columns.length > ALWAYS_PAINTED_COLUMNS ||
      columns.some(({ frozen }) => frozen);
    const Virtual =
      this.#context.features?.Viewport ?? (outgrown && this.#modules.getMeanwhile(virtual)?.VirtualViewport);
    return Virtual ? new Virtual(this.#grid, this.#elements, this.#context, viewport) : viewport;
  }

  #setUp(): Viewport {
    const root = this.#grid.host.renderRoot;
    const names = ['scroller', 'head', 'body', 'spacer', 'run', 'foot'];
    this.#elements = Object.fromEntries(
      names.map((name) => [name, root.querySelector(`.scroller.${name},.scroller .${name}`)]),
    ) as ViewportElements;
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type], cell: GridCell) => unknown,
    ): void =>
      this.scroller.addEventListener(type, (event) => {
        const cell = this.cellOf(event);
        if (cell) listener(event, cell);
      });

    this.scroller.addEventListener('scroll', () => {
      if (!this.#observer) return;
      if (this.#viewport!.scrolled(this.navigation.element)) this.navigation.mark();
      this.#whenIdle();
    });
    // A press on the scroll bar would leave the keys with nothing to move.
    this.scroller.addEventListener('focus', () => this.#focusQuietly());
    on('focusin', (_, cell) => this.#focusIn(cell));
    on('focusout', (event) => (this.#quietFocus = deepActiveElement() === event.composedPath()[0]));
    on('keydown', (event, cell) => this.#keydown(event, cell));
    on('click', (event, cell) => {
      if (this.#context.features?.takes(event, cell)) return;
      if (!cell.row && !event.defaultPrevented && !this.#context.content?.isFromControl(event, cell))
        this.#activate(cell, event);
    });
    on('dblclick', (event, cell) => {
      if (this.#context.features?.takes(event, cell)) return;
      if (cell.row && !this.#context.content?.isFromControl(event, cell)) this.#activate(cell, event);
    });
    on('pointerover', (_, { element, column, row }) => {
      const cut = row && !column.renderCell && element.scrollWidth > element.clientWidth;
      setAttribute(element, 'title', cut ? element.textContent : undefined);
    });
    return new PlainViewport(this.#grid, this.#elements, this.#context);
  }

  #focusIn(cell: GridCell): void {
    const quiet = this.#quietFocus;
    this.#quietFocus = false;
    if (quiet && cell.element === this.navigation.element) return;
    const { rowIndex, columnIndex } = cell.row?.fullWidth ? { ...this.#grid.active, rowIndex: cell.rowIndex } : cell;
    this.navigation.moveTo({ rowIndex, columnIndex });
    this.navigation.mark();
    // Under a pointer, the cell stays where it is.
    if (cell.element.matches(':focus-visible')) this.reveal(rowIndex, columnIndex);
  }

  #keydown(event: KeyboardEvent, cell: GridCell): void {
    if (this.#viewport!.wakes?.(event, cell)) this.reveal(cell.rowIndex);
    const activate = (): boolean => this.#activate(cell, event);
    if (this.navigation.keydown(event, cell, this.#context, this.#viewport!, activate)) event.preventDefault();
  }

  #activate({ row, rowIndex, column }: GridCell, { shiftKey }: { shiftKey: boolean }): boolean {
    if (!row) return this.header.sort(column, shiftKey);
    if (row.data) this.#grid.host.dispatchEvent(new BzRowActivateEvent(row.data, this.#grid.rows.offset + rowIndex));
    return !!row.data;
  }
}
