import { html, nothing, type TemplateResult } from 'lit';
import { fingerprint } from '../../../../data/check.js';
import { Expansion } from '../../../../data/group/expansion.js';
import type { Figure, Group } from '../../../../data/group/group-list.js';
import { sameItems } from '../../../../data/same-items.js';
import { chevronDownIcon, icon } from '../../../../dom/icons.js';
import { localeOf } from '../../../../dom/language.js';
import type { ExportSource } from '../../../../export/export-source.js';
import { translator, type Translator } from '../../../../locale/messages.js';
import { setAttribute } from '../../body/dom.js';
import { noRows, type GridRow, type RowModel } from '../../body/row-model.js';
import type { ViewColumn } from '../../columns/grid-column.js';
import { VirtualViewport } from '../../virtual/virtual-viewport.js';
import type { BodyCell, GridCell, GridContext, GridFeature } from '../feature.js';
import type { Feature as References } from '../references/references.js';
import { figureText, groupText } from './captions.js';
import { exportGrouping } from './export-grouping.js';
import { groupMessages, type GroupMessage } from './group.messages.js';
import { groupStyles } from './group.styles.js';
import { GroupingController, type Snapshot } from './grouping-controller.js';
import { footerLine, groupedLines, groupOf, isWhole, moreLine } from './lines.js';
import { OutlineController } from './outline-controller.js';
import { makePlan, type Plan } from './plan.js';

/** How many of a source's records are read at a time: while scrolling, and into a closed group. */
const [SCROLL_STEP, HIDDEN_STEP] = [100, 1000];
/** Past this many records, those that would only fill a closed group are not read until the user asks. */
const MAX_UNASKED = 2000;

/** Shows records in groups, and the columns' aggregates for each group and in a footer. */
export class Feature implements GridFeature {
  readonly styles = [groupStyles];
  readonly Viewport = VirtualViewport;
  readonly #grid: GridContext;
  readonly #grouping: GroupingController;
  readonly #outlines: OutlineController;
  #t!: Translator<GroupMessage>;
  #locale = '';
  #plan!: Plan;
  #planInputs: unknown[] = [];
  #expansion = new Expansion(true);
  #expansionInputs: unknown[] = [];
  /** The column that holds the headings' labels, and whether those have room to run on. */
  #label = { name: '', spills: false };

  constructor(grid: GridContext) {
    this.#grid = grid;
    this.#grouping = new GroupingController(grid);
    this.#outlines = new OutlineController(grid.host);
  }

  get gridAttributes(): Record<string, string> {
    return this.#plan.by.length ? { role: 'treegrid' } : {};
  }

  hostDisconnected(): void {
    this.#grouping.stop();
    this.#outlines.stop();
  }

  hostUpdate(): void {
    const { host, records, declaredColumns } = this.#grid;
    this.#t = translator(groupMessages, (this.#locale = localeOf(host)));
    const inputs = [fingerprint(host.groupBy), declaredColumns, !host.itemChildren, records.capabilities.sort];
    if (!sameItems(inputs, this.#planInputs)) {
      const known = this.#planInputs.length ? this.#plan.problems : [];
      this.#planInputs = inputs;
      this.#plan = makePlan(this.#grid, this.#locale);
      for (const problem of this.#plan.problems)
        if (!known.includes(problem)) this.#grid.report(new RangeError(problem));
    }
    const layout = [host.groupsCollapsed, ...this.#plan.by.map(({ name }) => name)];
    if (!sameItems(layout, this.#expansionInputs)) this.#expansion = new Expansion(!host.groupsCollapsed);
    this.#expansionInputs = layout;
    if (!host.isConnected) return;
    this.#grouping.update(this.#plan);
    // Of a source, the snapshot is just what is to be shown.
    const { start, end } = records.pageSize && !records.source ? records.range : { start: 0, end: Infinity };
    this.#outlines.update(this.#grouping.snapshot, this.#expansion, [start, end]);
  }

  rowModel(page: RowModel): RowModel {
    const snapshot = this.#snapshot;
    this.#placeLabel();
    const rows = this.#plan.by.length ? this.#groupedRows(page) : page;
    const hasTotals = !!snapshot && (!snapshot.more || this.#grid.records.pageSize > 0);
    const footer = this.#plan.measures.length && rows.count && (hasTotals || !this.#grid.records.source);
    return {
      count: rows.count,
      offset: rows.offset,
      total: rows.total,
      busy: this.#grouping.busy || this.#outlines.busy || rows.busy,
      footer: footer ? footerLine : rows.footer,
      at: (index) => rows.at(index),
      request: (start, end) => rows.request?.(start, end),
      lineOf: rows.lineOf?.bind(rows),
    };
  }

  exportSource(source: ExportSource): ExportSource {
    return { ...source, grouping: exportGrouping(this.#plan) };
  }

  renderToolbar(): unknown {
    if (!this.#plan.by.length) return nothing;
    return html`<div class="group-actions">
      <button class="button quiet" @click=${() => this.#expand(new Expansion(true))}>${this.#t('expandAll')}</button>
      <button class="button quiet" @click=${() => this.#expand(new Expansion(false))}>${this.#t('collapseAll')}</button>
    </div>`;
  }

  renderCell(content: unknown, { row, column }: BodyCell): unknown {
    if (row.data) return content;
    if (row === moreLine) return this.#renderMore();
    if (row === footerLine) return this.#renderTotal(column) ?? content;
    const group = groupOf(row);
    if (!group) return content;
    const snapshot = this.#snapshot!;
    const whole = isWhole(group, snapshot);
    const figure = whole ? this.#renderFigure(column, snapshot.groups.figuresOf(group)) : undefined;
    if (column.name !== this.#label.name) return figure ?? content;
    const by = snapshot.plan.by[group.level]!;
    this.#grid.feature<References>('references')?.want(by, [by.read(snapshot.rows[group.start]!)]);
    const size = html`<span class="group-size">${this.#t('size', { count: group.end - group.start })}</span>`;
    return html`<span class="group-label ${this.#label.spills ? 'spills' : ''}">
      ${icon(chevronDownIcon)}
      <span class="group-field">${this.#t('field', { header: by.header })}</span>
      <bdi>${groupText(group, snapshot, this.#locale) || this.#t('blank')}</bdi>
      ${whole ? size : nothing} ${figure}
    </span>`;
  }

  paintRow(element: HTMLElement, row: GridRow): string | undefined {
    const depth = this.#plan.by.length;
    if (!depth && this.#grid.host.itemChildren) return undefined;
    const group = groupOf(row);
    setAttribute(element, 'aria-level', group ? group.level + 1 : depth && row.data ? depth + 1 : undefined);
    setAttribute(element, 'aria-expanded', group && this.#isOpen(group));
    if (group) element.style.setProperty('--_group-level', `${group.level}`);
    return group?.level ? 'subgroup' : undefined;
  }

  /** Focus is on a cell and not on its row, so this is where a screen reader hears of a change. */
  paintCell({ element, row, column }: BodyCell): void {
    if (this.#grid.host.itemChildren) return;
    const group = column.name === this.#label.name ? groupOf(row) : undefined;
    setAttribute(element, 'aria-expanded', group && this.#isOpen(group));
  }

  click(_: MouseEvent, { row }: GridCell): boolean {
    return this.#activate(row);
  }

  keydown(event: KeyboardEvent, { row, column, element }: GridCell): boolean {
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return false;
    if (event.key === 'Enter' || event.key === ' ') return this.#activate(row);
    const group = column.name === this.#label.name ? groupOf(row) : undefined;
    if (!group) return false;
    const toggler = this.#isOpen(group) === element.matches(':dir(rtl)') ? 'ArrowRight' : 'ArrowLeft';
    return event.key === toggler && this.#activate(row);
  }

  #activate(row: GridRow | undefined): boolean {
    const group = groupOf(row);
    if (group) this.#expand(this.#expansion.toggled(group));
    else if (row === moreLine) this.#grouping.readMore(HIDDEN_STEP);
    return !!group || row === moreLine;
  }

  #expand(expansion: Expansion): void {
    this.#expansion = expansion;
    this.#grid.host.requestUpdate();
  }

  /** The groups and totals that go with the lines on show. */
  get #snapshot(): Snapshot | undefined {
    return this.#plan.by.length ? this.#outlines.shown?.snapshot : this.#grouping.snapshot;
  }

  #isOpen(group: Group): boolean {
    return this.#outlines.shown!.expansion.isOpen(group);
  }

  #groupedRows(page: RowModel): RowModel {
    const { records, active } = this.#grid;
    if (!this.#outlines.shown) return noRows;
    const { snapshot, outline } = this.#outlines.shown;
    const { length } = snapshot.rows;
    const rows = groupedLines(records, snapshot, outline, page);
    if (!records.source || records.pageSize) return rows;

    const request = (_: number, end: number): void => {
      // A source's record can be edited only while the `DataSet` has it in its cache.
      const inHand = active.rowIndex >= 0 && active.rowIndex < outline.count && outline.at(active.rowIndex);
      if (typeof inHand === 'number') records.peek(inHand, inHand + 1);
      if (end < rows.count || !snapshot.more) return;
      if (typeof outline.at(outline.count - 1) === 'number') this.#grouping.readMore(SCROLL_STEP);
      else if (length < MAX_UNASKED) this.#grouping.readMore(Math.min(HIDDEN_STEP, MAX_UNASKED - length));
    };
    return { ...rows, request };
  }

  #placeLabel(): void {
    const { columns, declaredColumns } = this.#grid;
    const first = columns.findIndex(({ name }) => declaredColumns.some((column) => column.name === name));
    const room = columns.slice(first, first + 3);
    const spills = room.length > 1 && !room.some(({ aggregate }) => aggregate);
    this.#label = { name: columns[first]?.name ?? '', spills };
  }

  #renderTotal(column: ViewColumn): unknown {
    const [snapshot, { outdated }] = [this.#snapshot, this.#grouping];
    // Among groups the old lines stay on show along with their totals. Without, the rows move on first.
    const figure = snapshot && (snapshot.depth || !outdated) ? this.#renderFigure(column, snapshot.totals) : undefined;
    if (column.name !== this.#label.name) return figure;
    const isPartial = snapshot?.more || snapshot?.offset;
    return html`${figure && !isPartial ? nothing : this.#t(isPartial ? 'pageTotal' : 'total')} ${figure}`;
  }

  #renderFigure(column: ViewColumn, figures: readonly Figure[]): TemplateResult | undefined {
    const { measures } = this.#snapshot!.plan;
    const index = measures.findIndex(({ name }) => name === column.name);
    const [measure, figure] = [measures[index], figures[index]];
    if (!measure || figure == null) return undefined;
    return html`<span class="figure"
      ><span class="figure-name">${this.#t(measure.aggregate)}</span> ${figureText(figure, measure, this.#locale)}</span
    >`;
  }

  #renderMore(): TemplateResult {
    return this.#grouping.busy
      ? html`<span class="group-loading"><span class="spinner"></span>${this.#t('loading')}</span>`
      : html`<button class="button quiet group-more" tabindex="-1">${this.#t('more')}</button>`;
  }
}
