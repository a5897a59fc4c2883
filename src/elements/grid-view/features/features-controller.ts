import { html, nothing, type TemplateResult } from 'lit';
import type { ExportSource } from '../../../export/export-source.js';
import { setAttribute } from '../body/dom.js';
import type { GridRow, RowModel } from '../body/row-model.js';
import type { Viewport } from '../body/viewport.js';
import type { ViewColumn } from '../columns/grid-column.js';
import type { ModuleLoader } from '../module-loader.js';
import { featureTable } from './feature-table.js';
import type { BodyCell, CellPosition, GridCell, GridContext, GridFeature } from './feature.js';
import { toolbarStyles } from './toolbar.styles.js';

/**
 * Loads the features that the grid's properties ask for, and drops those that are no longer wanted. To the grid it
 * stands for them all: each of its hooks runs those of the features, in order.
 */
export class FeaturesController {
  readonly #grid: GridContext;
  readonly #byName = new Map<string, GridFeature>();
  readonly #modules: ModuleLoader;
  /** The features that are on, in the order of the table. */
  #list: readonly GridFeature[] = [];
  #sheets: CSSStyleSheet[] = [];
  #gridAttributes: Record<string, string | undefined> = {};
  #dropped = false;

  constructor(grid: GridContext, modules: ModuleLoader) {
    this.#grid = grid;
    this.#modules = modules;
  }

  get Viewport(): GridFeature['Viewport'] {
    return this.#list.find((feature) => feature.Viewport)?.Viewport;
  }

  get(name: string): GridFeature | undefined {
    return this.#byName.get(name);
  }

  update(): void {
    const { host } = this.#grid;
    let changed = false;
    for (const [name, isOn, code] of featureTable) {
      const feature = this.#byName.get(name);
      if (!isOn(this.#grid) === !feature) continue;
      if (feature) {
        this.#byName.delete(name);
        this.#dropped = true;
        host.removeController(feature);
        feature.hostDisconnected?.();
      } else {
        const module = this.#modules.get(code);
        if (!module) continue;
        const made = new module.Feature(this.#grid);
        this.#byName.set(name, made);
        host.addController(made);
      }
      changed = true;
    }
    if (!changed) return;
    this.#list = featureTable.flatMap(([name]) => this.#byName.get(name) ?? []);
    this.#adoptStyles();
  }

  arrangeColumns(declared: readonly ViewColumn[]): readonly ViewColumn[] {
    return this.#list.reduce((columns, feature) => feature.arrangeColumns?.(columns) ?? columns, declared);
  }

  rowModel(records: RowModel): RowModel {
    return this.#list.reduce((rows, feature) => feature.rowModel?.(rows) ?? rows, records);
  }

  async exportSource(source: ExportSource): Promise<ExportSource> {
    for (const feature of this.#list) source = (await feature.exportSource?.(source)) ?? source;
    return source;
  }

  renderToolbar(): TemplateResult | undefined {
    const content = this.#render('renderToolbar');
    return content && html`<div class="toolbar" part="toolbar">${content}</div>`;
  }

  renderHeaderGroups(): TemplateResult | undefined {
    const cells = this.#render('renderHeaderGroups');
    return cells && html`<div class="row" role="row" aria-rowindex="1">${cells}</div>`;
  }

  renderAfter(): unknown {
    return this.#render('renderAfter');
  }

  renderHeader(content: unknown, column: ViewColumn): unknown {
    for (const feature of this.#list) if (feature.renderHeader) content = feature.renderHeader(content, column);
    return content;
  }

  renderCell(content: unknown, cell: BodyCell): unknown {
    for (const feature of this.#list) if (feature.renderCell) content = feature.renderCell(content, cell);
    return content;
  }

  /** Sets the attributes of the element with the `grid` role. */
  paintGrid(element: Element, viewport: Viewport): void {
    // The rows still have the attributes of a feature that has gone.
    if (this.#dropped) viewport.dropRows();
    this.#dropped = false;
    const attributes = this.#list.map(({ gridAttributes }) => gridAttributes);
    const next = Object.assign({ role: 'grid' }, ...attributes) as Record<string, string | undefined>;
    for (const name in { ...this.#gridAttributes, ...next }) setAttribute(element, name, next[name]);
    this.#gridAttributes = next;
  }

  /** Gives the part names, each after a space. */
  paintRow(element: HTMLElement, row: GridRow, index: number): string {
    let parts = '';
    for (const feature of this.#list) parts = withPart(parts, feature.paintRow?.(element, row, index));
    return parts;
  }

  /** Gives the part names, each after a space. */
  paintCell(cell: BodyCell): string {
    let parts = '';
    for (const feature of this.#list) parts = withPart(parts, feature.paintCell?.(cell));
    return parts;
  }

  headerPlaced(): void {
    for (const feature of this.#list) feature.headerPlaced?.();
  }

  /** Offers a key, a click or a double click to each feature, until one takes it. */
  takes(event: KeyboardEvent | MouseEvent, cell: GridCell): boolean {
    const hook = event.type as 'keydown' | 'click' | 'dblclick';
    return this.#list.some((feature) => feature[hook]?.(event as KeyboardEvent & MouseEvent, cell));
  }

  moved(event: KeyboardEvent, from: CellPosition): void {
    for (const feature of this.#list) feature.moved?.(event, from);
  }

  userChanged(): void {
    for (const feature of this.#list) feature.userChanged?.();
  }

  /** What the features render in one place, unless that is nothing. */
  #render(hook: 'renderToolbar' | 'renderHeaderGroups' | 'renderAfter'): unknown[] | undefined {
    const content = this.#list.map((feature) => feature[hook]?.() ?? nothing);
    return content.some((each) => each !== nothing) ? content : undefined;
  }

  #adoptStyles(): void {
    const root = this.#grid.host.shadowRoot!;
    const others = root.adoptedStyleSheets.filter((sheet) => !this.#sheets.includes(sheet));
    const wanted = [toolbarStyles, ...this.#list.flatMap(({ styles }) => styles ?? [])].map(
      ({ styleSheet }) => styleSheet!,
    );
    this.#sheets = [...new Set(wanted)].filter((sheet) => !others.includes(sheet));
    root.adoptedStyleSheets = [...others, ...this.#sheets];
  }
}

function withPart(parts: string, more: string | undefined | void): string {
  return more ? `${parts} ${more}` : parts;
}
