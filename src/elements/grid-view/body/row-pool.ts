import type { CellPosition, GridCell } from '../features/feature.js';
import { arrange } from './dom.js';
import type { GridRow, RowModel } from './row-model.js';
import { RowView, type PaintContext } from './row-view.js';
import type { ColumnBox } from './viewport.js';

const placeholder: GridRow = { key: Symbol(), kind: 'placeholder' };

/** Shows a run of lines in a parent element, recycling the rows that have left it. */
export class RowPool {
  /** In the order of their lines. */
  views: RowView[] = [];
  readonly #context: PaintContext;
  #parked: RowView | undefined;

  constructor(context: PaintContext) {
    this.#context = context;
  }

  at(index: number): RowView | undefined {
    return this.views.find((view) => view.index === index);
  }

  get cells(): GridCell[] {
    return this.views.flatMap(({ cells }) => cells);
  }

  cellAt({ rowIndex, columnIndex }: CellPosition): GridCell | undefined {
    const view = this.at(rowIndex);
    return view?.cells.find((cell) => view.row.fullWidth || cell.columnIndex === columnIndex);
  }

  /** The rows that take up room, which the active row does not while it is out of the run. */
  get inFlow(): RowView[] {
    return this.views.filter((view) => view !== this.#parked);
  }

  /** Shows the lines from `start` to before `end`, and keeps the `active` one in the DOM wherever it is. */
  paint(
    parent: HTMLElement,
    { rows, start, end, active, refresh, focused }: PaintRequest,
    layout: Record<'boxes' | 'fullWidth', readonly ColumnBox[]>,
  ): void {
    const indexes = Array.from({ length: end - start }, (_, step) => start + step);
    const parks = active >= 0 && active < rows.count && (active < start || active >= end);
    if (parks) indexes.splice(active < start ? 0 : indexes.length, 0, active);
    const lines = indexes.map((index) => rows.at(index) ?? placeholder);

    const free = new Set(this.views);
    const byKey = new Map(this.views.map((view) => [view.row.key, view]));
    const take = (view: RowView | undefined): RowView | undefined => (view && free.delete(view) ? view : undefined);
    const focusedView = focused && this.views.find((view) => view.element === focused.parentNode);
    const views = lines.map((line) => (line === placeholder ? undefined : take(byKey.get(line.key))));
    // The focused row's record has gone: its element stays on for the record that has taken its place.
    if (indexes.includes(active)) views[indexes.indexOf(active)] ??= take(focusedView);
    const spare = free.values();
    this.views = lines.map((line, place) => {
      const view = views[place] ?? take(spare.next().value) ?? new RowView(this.#context);
      view.paint(line, indexes[place]!, line.fullWidth ? layout.fullWidth : layout.boxes, refresh, focused);
      return view;
    });
    this.#drop(free);

    const parked = parks ? this.at(active) : undefined;
    if (parked !== this.#parked) {
      this.#parked?.element.classList.remove('parked');
      (this.#parked = parked)?.element.classList.add('parked');
    }
    arrange(parent, this.views, focusedView && !free.has(focusedView) ? focusedView.element : undefined);
  }

  clear(): void {
    this.#drop(this.views.splice(0));
  }

  #drop(views: Iterable<RowView>): void {
    for (const view of views) {
      view.release();
      view.element.remove();
    }
  }
}

export interface PaintRequest {
  rows: Pick<RowModel, 'count' | 'at'>;
  start: number;
  end: number;
  active: number;
  /** Anything may have changed, not just the scroll position. */
  refresh: boolean;
  /** The cell that has the focus or holds it. */
  focused: Element | undefined;
}
