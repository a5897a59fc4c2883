import { localeOf } from '../../../../dom/language.js';
import { translator, type Translator } from '../../../../locale/messages.js';
import type { ViewColumn } from '../../columns/grid-column.js';
import type { ColumnSettings } from '../../settings-state.js';
import { announce } from '../announce.js';
import type { GridContext } from '../feature.js';
import { arrange, moveName, type Edge } from './arrangement.js';
import { columnsMessages, type ColumnsMessage } from './columns.messages.js';
import { contentWidth } from './content-width.js';

const MIN_WIDTH = 48;
const MAX_WIDTH = 2000;
/** How far one key or command changes a width. */
const STEP = 16;

/** What the user can do to a column, whether by pointer, key or menu. */
export class ColumnActions {
  readonly #grid: GridContext;
  #cache: [readonly ViewColumn[], ColumnSettings, ViewColumn[]] | undefined;

  constructor(grid: GridContext) {
    this.#grid = grid;
  }

  get t(): Translator<ColumnsMessage> {
    return translator(columnsMessages, localeOf(this.#grid.host));
  }

  /** The declared columns as they are arranged, hidden ones too. The same objects while nothing changes. */
  get arranged(): readonly ViewColumn[] {
    const [declared, settings] = [this.#grid.declaredColumns, this.#grid.settings.columns];
    if (this.#cache?.[0] !== declared || this.#cache[1] !== settings) {
      this.#cache = [declared, settings, arrange(declared, settings)];
    }
    return this.#cache[2];
  }

  /** The columns on show that are the page's, and not a feature's. */
  get shown(): ViewColumn[] {
    const declared = new Set(this.#grid.declaredColumns.map(({ name }) => name));
    return this.#grid.columns.filter(({ name }) => declared.has(name));
  }

  /** 1 if later columns lie to the right, else -1. */
  get direction(): 1 | -1 {
    return this.#grid.host.matches(':dir(rtl)') ? -1 : 1;
  }

  isDeclared({ name }: ViewColumn): boolean {
    return this.#grid.declaredColumns.some((column) => column.name === name);
  }

  headerOf({ name }: ViewColumn): HTMLElement | undefined {
    const columnIndex = this.#grid.columns.findIndex((column) => column.name === name);
    return this.#grid.cellAt({ rowIndex: -1, columnIndex })?.element;
  }

  widthOf(column: ViewColumn): number {
    return this.headerOf(column)?.offsetWidth ?? 0;
  }

  /** Shows a change without calling it the user's yet, as while a drag lasts. */
  preview(change: ColumnSettings): void {
    const { settings, host } = this.#grid;
    settings.columns = { ...settings.columns, ...change };
    host.requestUpdate();
  }

  previewWidth({ name }: ViewColumn, pixels: number): number {
    const width = Math.round(Math.max(MIN_WIDTH, Math.min(pixels, MAX_WIDTH)));
    this.preview({ widths: { ...this.#grid.settings.columns.widths, [name]: width } });
    return width;
  }

  resize(column: ViewColumn, pixels: number): void {
    const width = this.previewWidth(column, pixels);
    announce(this.#grid, this.t('resized', { column: column.header, width }));
    this.#grid.userChanged();
  }

  widen(column: ViewColumn, steps: number): void {
    this.resize(column, this.widthOf(column) + steps * STEP);
  }

  fit(column: ViewColumn): void {
    this.resize(column, contentWidth(this.#grid, column, this.headerOf(column)!));
  }

  /** The column that one step later or earlier would pass. A step never freezes or thaws. */
  neighbour(column: ViewColumn, step: number): ViewColumn | undefined {
    const { shown } = this;
    const next = shown[shown.findIndex(({ name }) => name === column.name) + step];
    return next?.frozen === column.frozen ? next : undefined;
  }

  step(column: ViewColumn, step: number): void {
    const target = this.neighbour(column, step);
    if (target) this.move(column, target, step > 0);
  }

  /** Puts a column beside another, and freezes it if that one is frozen. */
  move(column: ViewColumn, target: ViewColumn, after: boolean): void {
    const moved = (columns: readonly ViewColumn[]): string[] =>
      moveName(
        columns.map(({ name }) => name),
        column.name,
        target.name,
        after,
      );
    const places = moved(this.#grid.columns);
    const position = places.indexOf(column.name) + 1;
    if (column.frozen !== target.frozen) this.#previewEdge(column, target.frozen);
    else if (this.#grid.columns[position - 1]!.name === column.name) return;
    this.preview({ order: moved(this.arranged) });
    announce(this.#grid, this.t('moved', { column: column.header, position, count: places.length }));
    this.#grid.userChanged();
  }

  freeze(column: ViewColumn, edge: Edge): void {
    this.#previewEdge(column, edge);
    this.#grid.userChanged();
  }

  setHidden({ name }: ViewColumn, hidden: boolean): void {
    this.preview({ hidden: { ...this.#grid.settings.columns.hidden, [name]: hidden } });
    this.#grid.userChanged();
  }

  reset(): void {
    this.preview({ order: undefined, widths: undefined, hidden: undefined, frozen: undefined });
    this.#grid.userChanged();
  }

  #previewEdge({ name }: ViewColumn, edge: Edge): void {
    this.preview({ frozen: { ...this.#grid.settings.columns.frozen, [name]: edge ?? false } });
  }
}
