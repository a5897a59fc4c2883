import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { DataSet } from '../../data/data-set.js';
import { LazyModule } from '../../data/deferred.js';
import type { AnyRow } from '../../data/field.js';
import { SMALL } from '../../data/memory/table.js';
import { nextTask } from '../../data/next-task.js';
import type { Exportable, ExportSource } from '../../export/export-source.js';
import type { ReadWarning } from '../../import/types.js';
import { ALWAYS_PAINTED_ROWS } from './body/viewport.js';
import type { Feature as Edit } from './features/edit/edit.js';
import { GridProperties } from './grid-properties.js';
import { Grid } from './grid.js';
import type { GridSettings } from './settings-state.js';
import { TableController } from './table-controller.js';
// These come last, because style sheets that are neighbours in a bundle compress better.
import { buttonStyles } from '../../dom/styles/button.styles.js';
import { statusStyles } from '../../dom/styles/status.styles.js';
import { themeStyles } from '../../dom/styles/theme.styles.js';
import { gridStyles } from './grid-view.styles.js';

/** With more rows than this, a grid that has been given no height takes one. */
const LONG = 1000;

const methods = new LazyModule(() => import('./grid-methods.js'));

/**
 * A table of records that sorts, pages and scrolls through millions of rows. Selection, filters, editing, groups and
 * the rest are turned on by attributes, and their code loads only then.
 *
 * @tag bz-grid-view
 * @slot - `<bz-column>` elements.
 * @slot empty - An element or a `<template>` to show when there are no rows.
 * @slot detail - A `<template>` for the detail that opens under a record.
 * @csspart frame - The border around everything.
 * @csspart toolbar - The bar above the header, if a feature has one.
 * @csspart search - The search box of a `filterable` grid.
 * @csspart filter-chip - A filter in force.
 * @csspart filter-button - The button in a header that opens its filter.
 * @csspart filter-popup - A column's filter editor.
 * @csspart scroller - The element that scrolls.
 * @csspart header-row - The row of column headers.
 * @csspart header-cell - A column's header.
 * @csspart header-group - A title that several columns share.
 * @csspart resize-handle - The edge of a header that is dragged.
 * @csspart menu-button - The button that opens a column's menu.
 * @csspart menu - A column's menu.
 * @csspart sort - The arrow and rank in a header.
 * @csspart row - A row of the body. It also has the names from `rowClass`.
 * @csspart selected - A row that is selected.
 * @csspart group - A row that heads a group.
 * @csspart subgroup - A row that heads a group within another.
 * @csspart footer - The row of totals.
 * @csspart placeholder - A row that is still loading.
 * @csspart detail - The row that holds a record's detail.
 * @csspart expander - The arrow that opens a branch or a detail.
 * @csspart cell - A cell of the body. It also has the names from its column's `cellClass`.
 * @csspart yes - A boolean cell that is true.
 * @csspart no - A boolean cell that is false.
 * @csspart editing - A cell, or a whole row, that is being edited.
 * @csspart editor - The control in such a cell.
 * @csspart draft - A cell whose value is not saved yet. It is also `saving` or `invalid`.
 * @csspart unsaved - The bar that says why an edit was not saved.
 * @csspart in-range - A cell in the range to copy or paste.
 * @csspart empty - What is shown when there are no rows.
 * @csspart loading - What is shown until the first rows arrive.
 * @csspart error - A message about a failure.
 * @cssprop [--bz-grid-row-height=36px] - The least height of a row. By default it follows `--bz-density`.
 * @cssprop [--bz-tree-indent=20px] - How far each level of a tree is indented.
 * @fires {BzQueryChangeEvent} bz-query-change - The user changed the sort, filter, search or page.
 * @fires {BzRowActivateEvent} bz-row-activate - The user pressed Enter on a record, or double-clicked it.
 * @fires {BzSelectionChangeEvent} bz-selection-change - The user changed `selected`, or a selected record was removed.
 * @fires {BzExpandedChangeEvent} bz-expanded-change - The user opened or closed a branch of a tree.
 * @fires {BzDetailsChangeEvent} bz-details-change - The user opened or closed a record's detail.
 * @fires {BzSettingsChangeEvent} bz-settings-change - The user changed `settings`.
 * @fires {BzRowChangeEvent} bz-row-change - The user wants to change, add or delete a record. Cancelable.
 * @fires {BzErrorEvent} bz-error - The data could not be loaded, an option is wrong, or custom content failed.
 */
export class BzGridView<Row extends object = AnyRow> extends GridProperties<Row> implements Exportable<Row> {
  static override styles = [themeStyles, buttonStyles, statusStyles, gridStyles, TableController.styles];
  /** @internal */
  static modelEvents = {
    selected: 'bz-selection-change',
    expanded: 'bz-expanded-change',
    openDetails: 'bz-details-change',
    settings: 'bz-settings-change',
  };

  readonly #grid = new Grid(this as unknown as GridProperties);

  /** The `DataSet` in use. */
  get records(): DataSet<Row> {
    return this.#grid.source.records as unknown as DataSet<Row>;
  }

  /** The arrangement of the columns, and the sort, filter, search and page size. Null restores the page's own. */
  @property({ attribute: false, noAccessor: true })
  get settings(): GridSettings {
    const { settings, source } = this.#grid;
    return settings.assigned ?? settings.read(source.records);
  }
  set settings(value: GridSettings | null | undefined) {
    const { settings } = this.#grid;
    settings.assigned = value;
    settings.used ||= value !== undefined;
    this.requestUpdate();
  }

  /** What was assumed or left out when `src` was read. */
  get warnings(): readonly ReadWarning[] {
    return this.#grid.file.table?.warnings ?? [];
  }

  /**
   * Brings a row into view, turning to its page if need be. `index` is zero-based and counts all matching rows.
   * Resolves once the row is there.
   */
  async scrollToRow(index: number, align: 'nearest' | 'start' | 'center' | 'end' = 'nearest'): Promise<void> {
    await (await this.#methods()).scrollToRow(this.#grid, index, align);
  }

  /** Ends the open edit, waits for every save, and tells whether all that the user entered is now in the records. */
  async commitEdits(): Promise<boolean> {
    return (await this.#grid.feature<Edit>('edit')?.commit()) ?? true;
  }

  /** Focuses the active cell. */
  override focus(): void {
    this.#grid.focusCell(this.#grid.active);
  }

  /** What an export needs of the grid: every matching row, with the visible columns in their order. */
  async toExportSource(): Promise<ExportSource<Row>> {
    return (await this.#methods()).exportSource(this.#grid) as unknown as ExportSource<Row>;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    while (!(await super.getUpdateComplete()) || this.#grid.loads.length) await Promise.all(this.#grid.loads);
    return true;
  }

  /** The first update runs cold code and makes the formatters. On top of many rows, that is too much for one task. */
  protected override scheduleUpdate(): void | Promise<unknown> {
    if (this.hasUpdated || !this.data || this.records.rows.length <= SMALL) return super.scheduleUpdate();
    return nextTask()
      .then(() => this.hasUpdated || this.#grid.prepare())
      .then(nextTask)
      .then(() => super.scheduleUpdate());
  }

  protected override willUpdate(changed: PropertyValues): void {
    const isNew = changed.has('data') || changed.has('src') || changed.has('columns');
    if (isNew && this.hasUpdated) this.#grid.notices.clear();
    this.#grid.prepare();
  }

  protected override update(changed: PropertyValues): void {
    this.#grid.arrange();
    super.update(changed);
    if (this.isConnected) this.#grid.table.paint();
  }

  protected override render(): TemplateResult {
    const { features, rows, columns, busy, table, paintContext, announcer } = this.#grid;
    const [toolbar, groups] = [features?.renderToolbar(), features?.renderHeaderGroups()];
    const headerRows = (paintContext.headerRows = groups ? 2 : 1);
    const rowCount = rows.total === undefined ? -1 : rows.total + headerRows + (rows.footer ? 1 : 0);
    const isLong = rows.count > (rows.total === undefined ? ALWAYS_PAINTED_ROWS : LONG);
    return html`<div class="grid-frame" part="frame">
      ${toolbar} ${this.#renderNotices()}
      <div class="scroller" part="scroller" tabindex="-1" ?data-long=${isLong}>
        <div
          class="table"
          role="grid"
          ?hidden=${!columns.length}
          aria-label=${this.label ?? this.ariaLabel ?? nothing}
          aria-rowcount=${rowCount}
          aria-colcount=${columns.length}
          aria-busy=${busy}
        >
          <div class="head" role="rowgroup">${groups} ${table.header.render()}</div>
          <div class="body">
            <div class="spacer"></div>
            <div class="run" role="rowgroup"></div>
          </div>
          <div class="foot" role="rowgroup"></div>
        </div>
        ${this.#renderState()}
      </div>
      ${busy && rows.count ? html`<div class="progress"></div>` : nothing} ${features?.renderAfter()}
      <div class="visually-hidden" role="status">${announcer.text}</div>
    </div>`;
  }

  #renderNotices(): unknown {
    const { notices, locale, file, source, records } = this.#grid;
    const retry = (): void => {
      if (file.error) file.retry();
      else records.retry();
      // The button is about to go.
      this.#grid.scroller.focus({ preventScroll: true });
    };
    return notices.render(
      locale.t,
      file.error ?? source.error,
      file.error || (records.source && records.error) ? retry : undefined,
    );
  }

  #renderState(): unknown {
    const grid = this.#grid;
    const { rows, records, busy, locale } = grid;
    const isEmpty = !rows.count && !busy && !grid.file.error && !grid.source.error;
    const custom = isEmpty && this.isConnected && (this.renderEmpty ?? grid.template('empty'));
    if (custom) grid.useExtras();
    else grid.paintContext.content?.releaseEmpty();
    if (!rows.count && busy)
      return html`<div class="state loading" part="loading"><span class="spinner"></span>${locale.t('loading')}</div>`;
    if (!isEmpty) return nothing;
    const content = custom
      ? grid.paintContext.content?.showEmpty(custom, records)
      : html`<slot name="empty">${locale.t(records.filter || records.search ? 'noMatches' : 'empty')}</slot>`;
    return html`<div class="state" part="empty">${content}</div>`;
  }

  #methods(): Promise<typeof import('./grid-methods.js')> {
    // A grid that is not on the page would never update by itself.
    if (!this.hasUpdated) this.performUpdate();
    return methods.load();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bz-grid-view': BzGridView;
  }
}
