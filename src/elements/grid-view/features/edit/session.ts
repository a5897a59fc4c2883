import type { AnyRow } from '../../../../data/field.js';
import { sameValue, snapshotOf, valuesOf, withValues } from '../../../../data/values.js';
import { toRaw } from '../../../../state/core.js';
import { reactive } from '../../../../state/reactive.js';
import { ColumnControl } from '../../../column/column-control.js';
import { BzTextBox } from '../../../text-box/text-box.js';
import { contentOf } from '../../cell-controls.js';
import type { ViewColumn } from '../../columns/grid-column.js';
import type { BodyCell, GridCell, GridContext } from '../feature.js';
import { valuesIn, type Draft, type Entry } from './draft.js';
import { canEdit, isWritable, sampleOf } from './grid-rules.js';

const FOCUSABLE = ':is(a[href],button,input,select,textarea,[tabindex],[contenteditable]):not(:disabled)';

/** The editors that are open in one cell or row. They outlive their cells, which the grid recycles. */
export class Session {
  readonly key: unknown;
  readonly record: AnyRow;
  readonly isNew: boolean;
  readonly wholeRow: boolean;
  /** The column whose editor has the focus, or is to get it. */
  columnName: string;
  readonly #grid: GridContext;
  readonly #draft: Draft | undefined;
  readonly #controls = new Map<string, ColumnControl>();
  /** The controls that the user has changed, by field. The others must not write back what they merely show. */
  readonly #touched = new Map<string, ColumnControl>();
  readonly #unreadable = new Map<string, string | undefined>();
  /** What the page's own editors write to, and what it held when it was last read. */
  readonly #copy: AnyRow;
  #before: AnyRow;

  constructor(grid: GridContext, record: AnyRow, draft: Draft | undefined, columnName: string) {
    this.#grid = grid;
    this.#draft = draft;
    this.key = draft?.key ?? grid.records.keyOf(record);
    this.record = record;
    this.isNew = !!draft?.isNew;
    this.wholeRow = this.isNew || grid.host.editMode === 'row';
    this.columnName = columnName;
    const fields = grid.declaredColumns.filter(isWritable).map(({ field }) => field);
    const shown = withValues(record, draft ? valuesIn(draft.entries) : {});
    this.#before = valuesOf(shown, fields);
    this.#copy = withValues(shown, snapshotOf(shown, fields));
  }

  /** The columns that have an editor. */
  get columns(): ViewColumn[] {
    return this.#grid.columns.filter((column) => this.edits(column));
  }

  edits(column: ViewColumn): boolean {
    const isOpen = this.wholeRow || column.name === this.columnName;
    return isOpen && canEdit(this.#grid, column, this.isNew ? undefined : this.record);
  }

  render(cell: BodyCell): Node {
    const custom = cell.column.renderEditor;
    return custom ? cell.project(custom, reactive(this.#copy)) : this.#controlFor(cell.column).element;
  }

  /** Focuses a cell's editor. */
  focus(cell: GridCell, select: boolean): void {
    const element = this.#controls.get(cell.column.name)?.element ?? stopsIn(cell)[0];
    element?.focus({ preventScroll: true });
    if (select) (element as Partial<HTMLInputElement> | undefined)?.select?.();
  }

  /** Moves on within an editor of the page's that has several inputs. False at its end. */
  tabWithin(cell: GridCell, step: 1 | -1): boolean {
    const stops = stopsIn(cell);
    const index = stops.findIndex((each) => each.matches(':focus'));
    const next = index < 0 ? undefined : stops[index + step];
    next?.focus();
    return !!next;
  }

  /** What the user has entered since this was last asked. */
  takeEntries(): Map<string, Entry> {
    for (const { element } of this.#controls.values()) element.finishEdit();
    // A combo box fires nothing when its value stays null, as when text that is no option comes or goes.
    for (const { name, field } of this.columns) {
      const control = this.#controls.get(name);
      if (control && control.unreadable !== this.#unreadable.get(field)) this.#touched.set(field, control);
    }
    const now = snapshotOf(this.#copy, Object.keys(this.#before));
    const written = Object.entries(now).filter(([field, value]) => !sameValue(value, this.#before[field]));
    const entries = new Map<string, Entry>(written.map(([field, value]) => [field, { value: toRaw(value) }]));
    this.#before = now;
    for (const [field, { element, value, unreadable: text }] of this.#touched) {
      this.#unreadable.set(field, text);
      entries.set(field, { value, unreadable: text ? { text, message: element.validationMessage } : undefined });
    }
    this.#touched.clear();
    return entries;
  }

  /** Whether one of the open editors has an error. */
  hasErrorIn(draft: Draft | undefined): boolean {
    return (
      !!draft && (this.wholeRow ? draft.errors.size > 0 : this.columns.some(({ field }) => draft.errors.has(field)))
    );
  }

  /** Marks the editors that a draft's errors belong to, unless they have been changed since. */
  showErrors(draft: Draft | undefined): void {
    for (const { name, field } of this.columns) {
      const element = this.#controls.get(name)?.element;
      const message = (!this.#touched.has(field) && draft?.errors.get(field)) || '';
      if (!element || (!message && !element.validity.customError)) continue;
      element.setCustomValidity(message);
      element.showError();
    }
  }

  #controlFor(column: ViewColumn): ColumnControl {
    const known = this.#controls.get(column.name);
    if (known) return known;
    const control = new ColumnControl(column);
    const { element } = control;
    const unreadable = this.#draft?.entries.get(column.field)?.unreadable;
    control.show(this.#before[column.field], sampleOf(this.#grid, column));
    if (unreadable) control.unreadable = unreadable.text;
    if (element instanceof BzTextBox) element.rows = 2;
    element.hideError = true;
    element.className = 'editor';
    element.setAttribute('part', 'editor');
    element.setAttribute('aria-label', column.header);
    element.addEventListener('input', () => {
      this.#touched.set(column.field, control);
      element.setCustomValidity('');
    });
    this.#unreadable.set(column.field, control.unreadable);
    this.#controls.set(column.name, control);
    return control;
  }
}

function stopsIn({ element }: GridCell): HTMLElement[] {
  return contentOf(element).filter((each) => each.matches(FOCUSABLE) || each.shadowRoot?.delegatesFocus);
}
