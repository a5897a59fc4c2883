import { html } from 'lit';
import { expectThat, fingerprint } from '../../../../data/check.js';
import { expanderIcon, expanderStyles } from '../../../../dom/expander.js';
import { localeOf } from '../../../../dom/language.js';
import { translator, type Translator } from '../../../../locale/messages.js';
import { toRaw } from '../../../../state/core.js';
import type { RowModel } from '../../body/row-model.js';
import { blankColumn } from '../../columns/blank-column.js';
import type { ViewColumn } from '../../columns/grid-column.js';
import { BzDetailsChangeEvent } from './detail.events.js';
import { VirtualViewport } from '../../virtual/virtual-viewport.js';
import type { BodyCell, GridCell, GridContext, GridFeature } from '../feature.js';
import { DetailLines, type DetailLine } from './detail-lines.js';
import { detailMessages, type DetailMessage } from './detail.messages.js';
import { detailStyles } from './detail.styles.js';

const openerColumn = blankColumn('bz-detail', { width: '2.75em', align: 'center', frozen: 'start' });

/** Opens the page's own content under a record. */
export class Feature implements GridFeature {
  readonly styles = [expanderStyles, detailStyles];
  readonly Viewport = VirtualViewport;
  readonly #grid: GridContext;
  readonly #lines: DetailLines;
  #t!: Translator<DetailMessage>;
  #open = new Set<unknown>();
  #given: unknown;
  #query = '';

  constructor(grid: GridContext) {
    this.#grid = grid;
    this.#lines = new DetailLines(() => grid.host.requestUpdate());
  }

  hostUpdate(): void {
    const { host, records } = this.#grid;
    this.#t = translator(detailMessages, localeOf(host));
    const query = fingerprint([records.sort, records.filter, records.search, records.range.start]);
    if (query !== this.#query) this.#lines.reset();
    this.#query = query;
    if (host.openDetails === this.#given) return;
    const keys: unknown = toRaw((this.#given = host.openDetails) ?? []);
    try {
      expectThat(Array.isArray(keys), 'openDetails', 'an array of keys', keys);
      this.#open = new Set(keys.map(toRaw));
    } catch (error) {
      this.#grid.report(error);
    }
  }

  arrangeColumns(columns: readonly ViewColumn[]): readonly ViewColumn[] {
    return columns.length ? [openerColumn, ...columns] : columns;
  }

  rowModel(rows: RowModel): RowModel {
    return this.#lines.model(rows, this.#open, !this.#grid.records.source);
  }

  renderHeader(content: unknown, { name }: ViewColumn): unknown {
    return name === openerColumn.name ? html`<span class="visually-hidden">${this.#t('header')}</span>` : content;
  }

  renderCell(content: unknown, cell: BodyCell): unknown {
    const { key, data, owner } = cell.row as DetailLine;
    const grid = this.#grid;
    if (owner) return cell.project(grid.host.renderDetail ?? grid.template('detail')!, owner);
    if (!data || cell.column.name !== openerColumn.name) return content;
    const first = grid.columns.find(({ field }) => field);
    const state = this.#open.has(key) ? 'open' : 'closed';
    return html`<button
      class="expander opener"
      part="expander"
      tabindex="-1"
      data-state=${state}
      aria-expanded=${state === 'open'}
      aria-label=${this.#t('row', { name: first?.show(first.read(data)) ?? '' })}
    >
      ${expanderIcon(state)}
    </button>`;
  }

  click(_: MouseEvent, cell: GridCell): boolean {
    if (!isOpener(cell)) return false;
    this.#grid.focusCell(cell);
    return this.#toggle(cell);
  }

  dblclick(_: MouseEvent, cell: GridCell): boolean {
    return isOpener(cell);
  }

  keydown({ key }: KeyboardEvent, cell: GridCell): boolean {
    return isOpener(cell) && (key === 'Enter' || key === ' ') && this.#toggle(cell);
  }

  #toggle({ row }: GridCell): true {
    const { host } = this.#grid;
    const open = (this.#open = new Set(this.#open));
    if (!open.delete(row!.key)) open.add(row!.key);
    host.openDetails = this.#given = [...open];
    host.dispatchEvent(new BzDetailsChangeEvent(host.openDetails));
    return true;
  }
}

function isOpener({ column, row }: GridCell): boolean {
  return column.name === openerColumn.name && !!row?.data;
}
