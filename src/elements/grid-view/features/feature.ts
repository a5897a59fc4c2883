import type { CSSResult, ReactiveController } from 'lit';
import type { DataSet } from '../../../data/data-set.js';
import type { AnyRow } from '../../../data/field.js';
import type { RenderFunction } from '../../../dom/content.js';
import type { ExportSource } from '../../../export/export-source.js';
import type { GridRow, RowModel } from '../body/row-model.js';
import type { ViewColumn } from '../columns/grid-column.js';
import type { GridProperties } from '../grid-properties.js';
import type { Extras } from '../load-extras.js';
import type { SettingsState } from '../settings-state.js';
import type { VirtualViewport } from '../virtual/virtual-viewport.js';

/** Where a cell is. `rowIndex` counts the lines of the row model; the header is -1 and the footer is its `count`. */
export interface CellPosition {
  readonly rowIndex: number;
  /** An index into `GridContext.columns`. */
  readonly columnIndex: number;
}

/** A cell on the screen. Cells are recycled as the grid scrolls: remember `row.key` and `column.name`, not the cell. */
export interface GridCell<Row extends object = AnyRow> extends CellPosition {
  readonly element: HTMLElement;
  readonly column: ViewColumn<Row>;
  /** Undefined in the header. */
  readonly row?: GridRow<Row>;
}

export interface BodyCell<Row extends object = AnyRow> extends GridCell<Row> {
  readonly row: GridRow<Row>;
  /**
   * Puts the page's own content into the light DOM and gives the slot that shows it, to return from `renderCell`. The
   * content stays while each paint passes the same function and item, and is released by the first paint that does not.
   */
  project<Item>(render: RenderFunction<Item>, item: Item): HTMLSlotElement;
}

/** What a feature may use of its grid. */
export interface GridContext<Row extends object = AnyRow> {
  /** The element: read its properties, fire events on it, and call `requestUpdate()` to repaint what is in view. */
  readonly host: GridProperties<Row>;
  readonly records: DataSet<Row>;
  /** The lines shown, after every feature's `rowModel`. */
  readonly rows: RowModel<Row>;
  /** The columns shown, in order, with those that features have added. */
  readonly columns: readonly ViewColumn<Row>[];
  /** The columns as the page declares them, hidden ones too. */
  readonly declaredColumns: readonly ViewColumn<Row>[];
  /** The cell that is the grid's tab stop. Its row and column stay in the DOM however far the user scrolls. */
  readonly active: CellPosition;
  readonly settings: SettingsState;
  /** The live region; see `announce.ts`. */
  readonly announcer: { text: string };
  /** The element that scrolls. */
  readonly scroller: HTMLElement;
  /** Makes a cell the active one, scrolls it into view and focuses it. A position out of range gives the nearest. */
  focusCell(position: CellPosition): void;
  /** The cell at a position, if it is in the DOM. */
  cellAt(position: CellPosition): GridCell<Row> | undefined;
  /** The cell through which an event is passing, also from the page's content in it. */
  cellOf(event: Event): GridCell<Row> | undefined;
  /** The render function for the grid's `<template>` of this slot; blank until the binder has come. */
  template(slot: string): RenderFunction<object> | undefined;
  /** The extras, once they have loaded, as they have for any feature. It sets up features and custom content. */
  useExtras(): Extras | undefined;
  /** Another feature, if it is on. Import only its type, so that it is not loaded along with this one. */
  feature<Feature extends GridFeature<Row>>(name: string): Feature | undefined;
  /** Call it after changing the sort, filter, search or page for the user: it fires `bz-query-change`. */
  queryChanged(): void;
  /** Calls `userChanged` if the settings differ from those of the last update. */
  settingsMayHaveChanged(): void;
  /** Says that the user has changed the settings: to every feature, and by `bz-settings-change`. */
  userChanged(): void;
  /** Shows an error above the rows, and fires `bz-error`. Its message is reported once until the user dismisses it. */
  report(error: unknown): void;
}

/**
 * An optional part of the grid; see `feature-table.ts`. The grid makes it when its property is set and drops it when
 * that is unset, calling `hostDisconnected`. It is a controller of the grid, so `hostUpdate(d)` run with each update,
 * before the other hooks and after the paint. Any change to the records is an update. Hooks run in the table's order.
 */
export interface GridFeature<Row extends object = AnyRow> extends ReactiveController {
  /** Added to the grid's shadow root. Rows are `.row`, cells `.cell`, and the header's cells `.cell.header`. */
  readonly styles?: readonly CSSResult[];
  /** Set by a feature that needs a footer, full-width lines or frozen columns, so that their code loads along with it. */
  readonly Viewport?: typeof VirtualViewport;
  /** Attributes for the element with the `grid` role, such as `role: 'treegrid'` or `aria-multiselectable`. */
  readonly gridAttributes?: Readonly<Record<string, string | undefined>>;

  /** Adds, orders or changes columns, on each update. Hidden ones are then dropped, and frozen ones go to the edges. */
  arrangeColumns?(columns: readonly ViewColumn<Row>[]): readonly ViewColumn<Row>[];
  /** Wraps or replaces the lines, on each update. The first feature gets the records' current page. */
  rowModel?(rows: RowModel<Row>): RowModel<Row>;
  /** Changes what an export sees. */
  exportSource?(source: ExportSource<Row>): ExportSource<Row> | Promise<ExportSource<Row>>;

  /** Lit content for the bar above the header, a wrapping flex row that all features share. */
  renderToolbar?(): unknown;
  /** Lit content after the rows, outside the `grid` role: popovers, a status line. */
  renderAfter?(): unknown;
  /** The cells of a row above the header, if there is to be one. Each spans columns with `grid-column`. */
  renderHeaderGroups?(): unknown;
  /** The header's cells have been measured and frozen, after an update or a change of size. */
  headerPlaced?(): void;
  /**
   * Gives a header cell's Lit content, usually what it was given and a button. Give such a button `tabindex="-1"` and
   * a key in `keydown`. A click on a button or an input does not sort; nor does one whose default is prevented.
   */
  renderHeader?(content: unknown, column: ViewColumn<Row>): unknown;
  /**
   * Gives a cell's Lit content: what it was given (empty text on a line with no record), that wrapped, or an editor in
   * its place. It runs for every cell that scrolls into view, so return `content` at once for those of no concern.
   */
  renderCell?(content: unknown, cell: BodyCell<Row>): unknown;
  /**
   * Sets a row's state with `setAttribute` from `body/dom.ts`, and may return part names. The element is recycled, so
   * clear what does not apply. `class` and `part` belong to the grid.
   */
  paintRow?(element: HTMLElement, row: GridRow<Row>, rowIndex: number): string | undefined | void;
  /** As `paintRow`, for a cell of the body or the footer. */
  paintCell?(cell: BodyCell<Row>): string | undefined | void;

  /**
   * Input in a cell, header cells included. Return true to keep it from later features and the grid; a key's default
   * is then prevented too. Keys come also from inputs within the cell (`event.target !== cell.element`), which the
   * grid itself leaves alone but for Escape. Keys that belong to an input method never come. For other events, listen
   * on `scroller` and use `cellOf`.
   */
  keydown?(event: KeyboardEvent, cell: GridCell<Row>): boolean | void;
  click?(event: MouseEvent, cell: GridCell<Row>): boolean | void;
  dblclick?(event: MouseEvent, cell: GridCell<Row>): boolean | void;
  /** The user has moved the active cell with a key, such as Shift and an arrow. */
  moved?(event: KeyboardEvent, from: CellPosition): void;
  /** The user has changed the query or the columns in this grid. */
  userChanged?(): void;
}

/** What a feature's module exports as `Feature`. */
export type FeatureClass = new (grid: GridContext) => GridFeature;
