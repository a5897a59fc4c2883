import type { AnyRow } from '../../data/field.js';
import type { RenderFunction } from '../../dom/content.js';
import { Projection } from '../../dom/projection.js';
import type { PaintContext } from './body/row-view.js';
import { enter, isFromControl } from './cell-controls.js';
import type { ViewColumn } from './columns/grid-column.js';
import type { BodyCell, GridContext } from './features/feature.js';

/** Makes the places for the page's own content in a grid, and holds those of the header and of the empty state. */
export class CustomContent {
  readonly enter = enter;
  readonly isFromControl = isFromControl;
  readonly #grid: GridContext;
  readonly #context: PaintContext;
  readonly #titles = new Map<string, Projection>();
  #empty: Projection | undefined;

  constructor(grid: GridContext, context: PaintContext) {
    this.#grid = grid;
    this.#context = context;
  }

  inCell(cell: BodyCell): CellPlaces {
    return new CellPlaces(this.#grid, this.#context, cell);
  }

  showTitle(column: ViewColumn, index: number): HTMLSlotElement {
    if (!this.#titles.has(column.name)) this.#titles.set(column.name, placeIn({ column }, this.#context));
    return this.#titles.get(column.name)!.show(column.renderHeader!, column, index);
  }

  /** Releases the headers' content, but for that of the columns given. */
  releaseTitles(kept: readonly ViewColumn[] = []): void {
    for (const [name, projection] of this.#titles) {
      if (kept.some((column) => column.name === name && column.renderHeader)) continue;
      projection.release();
      this.#titles.delete(name);
    }
  }

  showEmpty(render: RenderFunction<object>, records: object): HTMLSlotElement {
    return (this.#empty ??= new Projection(this.#context.host, this.#context.report)).show(render, records);
  }

  releaseEmpty(): void {
    this.#empty?.release();
  }

  release(): void {
    this.releaseTitles();
    this.releaseEmpty();
  }
}

/** The places in one cell of the body, in the order in which a paint asks for them. */
export class CellPlaces {
  readonly #grid: GridContext;
  readonly #context: PaintContext;
  readonly #cell: BodyCell;
  readonly #projections: Projection[] = [];
  #used = 0;

  constructor(grid: GridContext, context: PaintContext, cell: BodyCell) {
    this.#grid = grid;
    this.#context = context;
    this.#cell = cell;
  }

  show<Item>(render: RenderFunction<Item>, item: Item): HTMLSlotElement {
    const { row, rowIndex } = this.#cell;
    const projection = (this.#projections[this.#used++] ??= placeIn(this.#cell, this.#context));
    return projection.show(
      render,
      item,
      this.#context.offset + rowIndex,
      row.key,
      this.#grid.records.versionOf(row.data ?? (item as AnyRow)),
    );
  }

  /** Releases the places that this paint has not asked for. */
  endPaint(): void {
    if (this.#projections.length > this.#used) this.release(this.#used);
    this.#used = 0;
  }

  release(kept = 0): void {
    for (const projection of this.#projections.splice(kept)) projection.release();
  }
}

/** The cell's column may change as it is recycled. */
function placeIn(cell: { column: ViewColumn }, { host, report }: PaintContext): Projection {
  const projection = new Projection(host, (error) => report(error, cell.column));
  // This takes all that the slot shows out of the tab order, without touching the page's nodes.
  projection.slot.tabIndex = -1;
  return projection;
}
