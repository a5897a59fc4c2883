import type { AnyRow } from '../../../../data/field.js';
import { deepActiveElement } from '../../../../dom/focus.js';
import { localeOf } from '../../../../dom/language.js';
import { shortcutLetter } from '../../../../dom/shortcut-letter.js';
import { translator, type Translator } from '../../../../locale/messages.js';
import { setAttribute } from '../../body/dom.js';
import type { ViewColumn } from '../../columns/grid-column.js';
import type { Draft } from '../edit/draft.js';
import type { Feature as Edit } from '../edit/edit.js';
import type { Editor } from '../edit/editor.js';
import { forAll, then, type Eventually } from '../edit/eventually.js';
import { blankRecord, canEdit, sampleOf } from '../edit/grid-rules.js';
import { announce } from '../announce.js';
import type { BodyCell, CellPosition, GridCell, GridContext, GridFeature } from '../feature.js';
import { clipboardMessages, type ClipboardMessage } from './clipboard.messages.js';
import { clipboardStyles } from './clipboard.styles.js';
import { copyCells } from './copy.js';
import { recordsOn } from './lines.js';
import { fetchChoices, pasteBlock } from './paste.js';
import { RangeController } from './range-controller.js';
import { includes, sizeOf, tiled, type Block } from './range.js';
import { parseTable } from './table-text.js';

/** More would keep the page busy for many seconds. An export has no limit. */
const MAX_CELLS = 1_000_000;

/** A range of cells, to copy to a spreadsheet and to paste into from one. */
export class Feature implements GridFeature {
  readonly styles = [clipboardStyles];
  readonly gridAttributes = { 'aria-multiselectable': 'true' };
  readonly #grid: GridContext;
  readonly #selection: RangeController;
  #life: AbortController | undefined;

  constructor(grid: GridContext) {
    this.#grid = grid;
    this.#selection = new RangeController(grid);
  }

  /** Whether more than the active cell is selected. */
  get hasRange(): boolean {
    return !!this.#selection.range;
  }

  hostUpdated(): void {
    const { host, scroller } = this.#grid;
    if (!host.isConnected) return;
    if (this.#edit?.sessions.session) this.#selection.collapse();
    this.#selection.collapseIfOutdated();
    if (this.#life) return;
    const { signal } = (this.#life = new AbortController());
    scroller.addEventListener('mousedown', (event) => this.#selection.press(event), { signal });
    // Browsers differ in where they fire these when no text is selected. WebKit needs the last three to fire any.
    for (const type of ['copy', 'cut', 'paste', 'beforecopy', 'beforecut', 'beforepaste']) {
      document.addEventListener(type, (event) => this.#onClipboard(event as ClipboardEvent), { signal });
    }
  }

  hostDisconnected(): void {
    this.#life?.abort();
    this.#life = undefined;
    this.#selection.stopDragging();
    for (const cell of this.#grid.host.renderRoot.querySelectorAll('[role=gridcell]'))
      cell.removeAttribute('aria-selected');
  }

  paintCell(cell: BodyCell): string | undefined {
    const { range } = this.#selection;
    const selected = range && cell.row.data && includes(range, cell);
    setAttribute(cell.element, 'aria-selected', selected || undefined);
    return selected ? 'in-range' : undefined;
  }

  keydown(event: KeyboardEvent, cell: GridCell): boolean {
    if (event.target !== cell.element || !cell.row) return false;
    if ((event.ctrlKey || event.metaKey) && !event.altKey && shortcutLetter(event) === 'a') {
      this.#selection.selectAll();
      this.#announceRange();
      // The key goes on to the selection of rows, if there is one.
      return this.#grid.host.selectionMode !== 'multiple';
    }
    if (!this.hasRange) return false;
    if (event.key === 'Escape') this.#selection.collapse();
    else if (event.key === 'Delete' || event.key === 'Backspace') this.#try(() => this.#paste([['']]));
    else return false;
    return true;
  }

  moved(event: KeyboardEvent, from: CellPosition): void {
    if (!event.shiftKey || from.rowIndex < 0) return this.#selection.collapse();
    this.#selection.extend(from);
    this.#announceRange();
  }

  get #edit(): Edit | undefined {
    return this.#grid.feature<Edit>('edit');
  }

  get #t(): Translator<ClipboardMessage> {
    return translator(clipboardMessages, localeOf(this.#grid.host));
  }

  #announceRange(): void {
    if (this.hasRange) announce(this.#grid, this.#t('selected', { count: sizeOf(this.#selection.cells) }));
  }

  #onClipboard(event: ClipboardEvent): void {
    const { type, clipboardData: data } = event;
    const cell = this.#grid.cellAt(this.#grid.active);
    if (event.defaultPrevented || !cell?.row || cell.row.fullWidth || deepActiveElement() !== cell.element) return;
    event.preventDefault();
    if (!data) return;
    if (type === 'paste') this.#try(() => this.#paste(parseTable(data.getData('text/plain'))));
    else if (type === 'copy' || type === 'cut') this.#try(() => this.#copy(data, type === 'cut'));
  }

  #try(action: () => Eventually<void>): void {
    const { signal } = this.#life!;
    const run = async (): Promise<void> => action();
    run().catch((error: unknown) => signal.aborted || this.#grid.report(error));
  }

  /** Columns that features add, such as that of check boxes, hold nothing to copy. */
  #columns(left: number, right?: number): ViewColumn[] {
    return this.#grid.columns.slice(left, right).filter(({ field }) => field);
  }

  #records(top: number, bottom: number, width: number, limit = bottom - top): Eventually<AnyRow[]> {
    if (limit * width > MAX_CELLS) throw new RangeError(this.#t('tooMany', { count: MAX_CELLS }));
    const records = recordsOn(this.#grid, top, bottom, limit);
    if (!records) throw new Error(this.#t('notLoaded'));
    return records;
  }

  #copy(data: DataTransfer, cut: boolean): Eventually<void> {
    const grid = this.#grid;
    const { top, bottom, left, right } = this.#selection.cells;
    const columns = this.#columns(left, right);
    if (!columns.length || top >= bottom) return;
    const records = this.#records(top, bottom, columns.length);
    const editor = this.#edit?.editor;
    const valueAt = (record: AnyRow, column: ViewColumn): unknown => {
      const entry = column.value
        ? undefined
        : editor?.drafts.get(grid.records.keyOf(record))?.entries.get(column.field);
      return entry ? (entry.unreadable?.text ?? entry.value) : column.read(record);
    };
    const request = { records, columns, valueAt, locale: localeOf(grid.host), signal: this.#life!.signal };
    return then(copyCells(data, request), (copied) => {
      if (!copied) throw new Error(this.#t('notLoaded'));
      return then(records, (found) => {
        announce(grid, this.#t('copied', { count: found.length * columns.length }));
        if (cut) editor?.save(this.#enter(editor, tiled([['']], found.length, columns.length), found, columns, false));
      });
    });
  }

  #paste(table: Iterable<string[]>): void {
    const { rows, records, host } = this.#grid;
    const { top, bottom, left, right } = this.#selection.cells;
    const editor = this.#edit?.editor;
    if (!editor || top >= bottom) return;
    const width = this.#columns(left, right).length;
    const columns = this.#columns(left);
    const { signal } = this.#life!;
    // Rows on the next page are not changed unseen, and new ones would seem to have taken their place.
    const adds = host.insertable && !records.hasNextPage;
    const place = (texts: string[][], selected: AnyRow[]): Eventually<Iterable<Draft>> => {
      const block = tiled(texts, selected.length, width);
      const fits = block.height <= selected.length;
      return then(fits ? selected : this.#records(top, rows.count, block.width, block.height), (found) =>
        then(fetchChoices(block, columns, signal), () => this.#enter(editor, block, found, columns, adds)),
      );
    };
    const drafts = then(this.#records(top, bottom, width), (selected) => {
      const parsed = forAll(table, (row) => row);
      return then(parsed, (texts) => place(texts, selected));
    });
    const giveUp = (error: unknown): Draft[] => {
      if (!signal.aborted) this.#grid.report(error);
      return [];
    };
    editor.save(drafts instanceof Promise ? drafts.catch(giveUp) : drafts);
  }

  *#enter(editor: Editor, block: Block, records: AnyRow[], columns: ViewColumn[], adds: boolean): Iterable<Draft> {
    const [grid, t] = [this.#grid, this.#t];
    const { leftOver, readOnly } = yield* pasteBlock(block, {
      editor,
      records,
      columns,
      newRecord: adds ? () => blankRecord(grid) : undefined,
      canEdit: (column, record) => canEdit(grid, column, record),
      sampleOf: (column) => sampleOf(grid, column),
      locale: localeOf(grid.host),
      t,
    });
    if (leftOver) grid.report(new RangeError(t('leftOver', { count: leftOver })));
    if (readOnly) announce(grid, t('readOnly', { count: readOnly }));
  }
}
