import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { fingerprint } from '../../../../data/check.js';
import type { AnyRow } from '../../../../data/field.js';
import { Selection } from '../../../../data/selection/selection.js';
import { checkIcon, minusIcon } from '../../../../dom/action-icons.js';
import { icon } from '../../../../dom/icons.js';
import { localeOf } from '../../../../dom/language.js';
import { shortcutLetter } from '../../../../dom/shortcut-letter.js';
import { tickStyles } from '../../../../dom/styles/tick.styles.js';
import type { ExportSource } from '../../../../export/export-source.js';
import { translator, type Translator } from '../../../../locale/messages.js';
import { setAttribute } from '../../body/dom.js';
import type { GridRow } from '../../body/row-model.js';
import { blankColumn } from '../../columns/blank-column.js';
import type { ViewColumn } from '../../columns/grid-column.js';
import { isFromControl } from '../../cell-controls.js';
import { VirtualViewport } from '../../virtual/virtual-viewport.js';
import { announce } from '../announce.js';
import type { BodyCell, CellPosition, GridCell, GridContext, GridFeature } from '../feature.js';
import { selectMessages, type SelectMessage } from './select.messages.js';
import { selectStyles } from './select.styles.js';
import { recordsBetween, SelectionController } from './selection-controller.js';

/** A range's keys have to be fetched, so a longer one is refused. */
const MAX_REMOTE_RANGE = 10_000;

const tickColumn = blankColumn('bz-select', { width: '3em', align: 'center', frozen: 'start' });

/** Where a range starts: the record that was last chosen without Shift. */
interface Anchor {
  key: unknown;
  /** Its line among those of all pages, for as long as `query` holds. */
  line: number;
  query: string;
  /** What a range is laid over, so that it can shrink again. */
  base: Selection;
  selects: boolean;
  /** The anchor is forgotten once the selection is another than this. */
  result: Selection;
}

/** Selects records by mouse and keys. */
export class Feature implements GridFeature {
  readonly styles = [tickStyles, selectStyles];
  readonly Viewport = VirtualViewport;
  readonly #grid: GridContext;
  readonly #state: SelectionController;
  #t!: Translator<SelectMessage>;
  #anchor: Anchor | undefined;
  /** The last move had Shift held, so the next one goes on with the same range. */
  #extending = false;
  #problem: string | false = false;

  constructor(grid: GridContext) {
    this.#grid = grid;
    this.#state = new SelectionController(grid);
  }

  get gridAttributes(): Record<string, string | undefined> {
    return { 'aria-multiselectable': this.#multiple ? 'true' : undefined };
  }

  /** Takes records that were deleted out of the selection. */
  forget(keys: readonly unknown[]): void {
    this.#state.forget(keys);
  }

  hostConnected(): void {
    this.#grid.host.renderRoot.addEventListener('mousedown', this.#keepTextUnselected);
  }

  hostDisconnected(): void {
    this.#grid.host.renderRoot.removeEventListener('mousedown', this.#keepTextUnselected);
    this.#state.stop();
    this.#grid.host.requestUpdate();
  }

  hostUpdate(): void {
    const { host, records } = this.#grid;
    this.#t = translator(selectMessages, localeOf(host));
    if (host.isConnected) this.#state.update();
    const problem =
      !this.#multiple && host.selectionMode !== 'single'
        ? `selection-mode must be one of none, single, multiple, not "${host.selectionMode}".`
        : !!records.source && !records.keyField && 'Selecting the records of a source needs a key-field.';
    if (problem && problem !== this.#problem) this.#grid.report(new RangeError(problem));
    this.#problem = problem;
  }

  arrangeColumns(columns: readonly ViewColumn[]): readonly ViewColumn[] {
    return this.#multiple && columns.length ? [tickColumn, ...columns] : columns;
  }

  exportSource(source: ExportSource): ExportSource {
    return { ...source, isSelected: this.#state.test };
  }

  renderHeader(content: unknown, { name }: ViewColumn): unknown {
    if (name !== tickColumn.name) return content;
    const { all, selection } = this.#state;
    const label = this.#t('all');
    return [renderTick(label, all, !all && !selection.empty), html`<span class="visually-hidden">${label}</span>`];
  }

  renderCell(content: unknown, { column, row: { data } }: BodyCell): unknown {
    if (column.name !== tickColumn.name || !data) return content;
    const first = this.#grid.columns.find(({ field }) => field);
    return renderTick(this.#t('row', { name: first?.show(first.read(data)) ?? '' }), this.#state.has(data));
  }

  paintRow(element: HTMLElement, { data }: GridRow): string | undefined {
    const selected = data && this.#state.has(data);
    setAttribute(element, 'aria-selected', selected);
    return selected ? 'selected' : undefined;
  }

  click(event: MouseEvent, cell: GridCell): boolean {
    const onTick = cell.column.name === tickColumn.name;
    if (onTick) this.#grid.focusCell(cell);
    if (onTick && !cell.row) this.#toggleAll();
    else if (onTick) this.#choose(cell, event.shiftKey, true);
    else if (!isFromControl(event, cell) && !this.#cellsHaveOtherUses) {
      this.#choose(cell, event.shiftKey, event.ctrlKey || event.metaKey);
    }
    return onTick;
  }

  /** Two quick clicks on a check box are not a wish to open the record. */
  dblclick(_: MouseEvent, { column }: GridCell): boolean {
    return column.name === tickColumn.name;
  }

  keydown(event: KeyboardEvent, cell: GridCell): boolean {
    if (event.target !== cell.element || event.altKey) return false;
    const { key, shiftKey } = event;
    if (key === ' ' && cell.row?.data) this.#choose(cell, shiftKey, true);
    else if (!cell.row && cell.column.name === tickColumn.name && (key === ' ' || key === 'Enter')) this.#toggleAll();
    else if (this.#multiple && (event.ctrlKey || event.metaKey) && shortcutLetter(event) === 'a') this.#toggleAll();
    else return false;
    return true;
  }

  moved({ shiftKey }: KeyboardEvent, from: CellPosition): void {
    const { active, columns, host } = this.#grid;
    const [start, end] = [this.#grid.rows.at(Math.max(0, from.rowIndex)), this.#grid.cellAt(active)];
    if (!shiftKey) return void (this.#extending = false);
    // With a clipboard, Shift marks cells instead, but for the column of check boxes.
    if (host.clipboard && columns[active.columnIndex]!.name !== tickColumn.name) return;
    if (!this.#multiple || !end?.row || active.rowIndex === from.rowIndex) return;
    if ((!this.#extending || !this.#liveAnchor) && start?.data)
      this.#setAnchor(start.key, Math.max(0, from.rowIndex), true);
    this.#extending = true;
    if (this.#liveAnchor) this.#extend(this.#liveAnchor, end);
  }

  get #multiple(): boolean {
    return this.#grid.host.selectionMode === 'multiple';
  }

  /** Where a click is meant for the cell, it must not undo a careful choice of records. */
  get #cellsHaveOtherUses(): boolean {
    return this.#multiple && (this.#grid.host.editable || this.#grid.host.clipboard);
  }

  get #query(): string {
    const { sort, filter, search } = this.#grid.records;
    return fingerprint([sort, filter, search]);
  }

  get #liveAnchor(): Anchor | undefined {
    const anchor = this.#anchor;
    return anchor?.result === this.#state.selection && anchor.query === this.#query ? anchor : undefined;
  }

  #setAnchor(key: unknown, rowIndex: number, selects: boolean): void {
    const { selection } = this.#state;
    const line = this.#grid.rows.offset + rowIndex;
    this.#anchor = { key, line, query: this.#query, base: selection, selects, result: selection };
  }

  #choose(cell: GridCell, range: boolean, toggles: boolean): void {
    const { row, rowIndex } = cell;
    if (!row?.data) return;
    if (range && this.#multiple && this.#liveAnchor) return this.#extend(this.#liveAnchor, cell);
    const state = this.#state;
    const selects = !toggles || !state.has(row.data);
    const next = state.changed(toggles && this.#multiple ? state.selection : Selection.none, [row.data], selects);
    void this.#act(() => next);
    this.#extending = false;
    this.#setAnchor(row.key, rowIndex, selects);
  }

  #extend(anchor: Anchor, { row, rowIndex }: GridCell): void {
    void this.#act(async (signal) => {
      const rows = await this.#range(anchor, row!, rowIndex);
      signal.throwIfAborted();
      const next = this.#state.changed(anchor.base, rows, anchor.selects);
      if (!next.equals(this.#state.selection)) anchor.result = next;
      return next;
    });
  }

  /** The records from the anchor to a line, also across pages and those not fetched yet. */
  async #range(anchor: Anchor, { key }: GridRow, rowIndex: number): Promise<AnyRow[]> {
    const { records, rows, host } = this.#grid;
    const ordered = (a: number, b: number): [number, number] => [Math.min(a, b), Math.max(a, b)];
    if (host.itemChildren || host.groupBy?.length) {
      const line = Math.max(0, Math.min(anchor.line - rows.offset, rows.count - 1));
      return recordsBetween(this.#grid, ...ordered(line, rowIndex));
    }
    const placeOf = (key: unknown, line: number): number => {
      const index = records.indexOf(key);
      return index < 0 ? line : index;
    };
    const [first, last] = ordered(placeOf(anchor.key, anchor.line), placeOf(key, rows.offset + rowIndex));
    if (records.source && last - first >= MAX_REMOTE_RANGE) {
      throw new RangeError(this.#t('tooLong', { count: MAX_REMOTE_RANGE }));
    }
    return records.slice(first, last + 1);
  }

  #toggleAll(): void {
    const state = this.#state;
    void this.#act((signal) => (state.all || !this.#grid.rows.count ? Selection.none : state.everything(signal)));
  }

  async #act(action: Parameters<SelectionController['act']>[0]): Promise<void> {
    if (!(await this.#state.act(action)) || !this.#multiple) return;
    const { count } = this.#state;
    announce(this.#grid, count ? this.#t('count', { count }) : this.#t(count === 0 ? 'none' : 'matching'));
  }

  /** Shift and a press would mark the text between two rows as well. */
  readonly #keepTextUnselected = (event: Event): void => {
    const cell = (event as MouseEvent).shiftKey && this.#multiple ? this.#grid.cellOf(event) : undefined;
    if (!cell?.row?.data || isFromControl(event, cell)) return;
    if (this.#cellsHaveOtherUses && cell.column.name !== tickColumn.name) return;
    event.preventDefault();
    cell.element.focus({ preventScroll: true });
  };
}

function renderTick(label: string, checked: boolean, mixed = false): TemplateResult {
  return html`<span class="tick">
    <input type="checkbox" tabindex="-1" aria-label=${label} .checked=${live(checked)} .indeterminate=${live(mixed)} />
    ${checked || mixed ? icon(mixed ? minusIcon : checkIcon) : nothing}
  </span>`;
}
