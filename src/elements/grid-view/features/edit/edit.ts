import type { DataSet } from '../../../../data/data-set.js';
import { localeOf } from '../../../../dom/language.js';
import { filledButtonStyles } from '../../../../dom/styles/filled-button.styles.js';
import { translator, type Translator } from '../../../../locale/messages.js';
import { setAttribute } from '../../body/dom.js';
import type { GridRow } from '../../body/row-model.js';
import { holdsFocus } from '../../navigation.js';
import { isFromControl } from '../../cell-controls.js';
import { announce } from '../announce.js';
import type { BodyCell, GridCell, GridContext, GridFeature } from '../feature.js';
import type { Feature as Select } from '../select/select.js';
import type { Change } from './change.js';
import { Commands } from './commands.js';
import { editMessages, type EditMessage } from './edit.messages.js';
import { editStyles } from './edit.styles.js';
import { Editor, type EditorHost } from './editor.js';
import { askPage, canEdit, childEditsOf, isWritable } from './grid-rules.js';
import type { Direction } from './history.js';
import { activeLine, Destination } from './locate.js';
import { SessionController } from './session-controller.js';
import { UnsavedController } from './unsaved-controller.js';

const CELL_STATES = ['aria-readonly', 'aria-invalid', 'aria-description'];

/** Editing by cell or by row, with inserts, deletes and undo. */
export class Feature implements GridFeature {
  readonly styles = [filledButtonStyles, editStyles];
  readonly sessions: SessionController;
  readonly t: Translator<EditMessage> = (key, params) =>
    translator(editMessages, localeOf(this.#grid.host))(key, params);
  editor: Editor;
  readonly #grid: GridContext;
  readonly #unsaved: UnsavedController;
  readonly #commands: Commands;
  readonly #destination: Destination;
  #records: DataSet;
  #life = new AbortController();
  #listening = false;

  constructor(grid: GridContext) {
    this.#grid = grid;
    this.#records = grid.records;
    this.editor = this.#newEditor();
    this.sessions = new SessionController(grid, () => this.editor);
    this.#unsaved = new UnsavedController(grid, this);
    this.#commands = new Commands(grid, this);
    this.#destination = new Destination(grid);
  }

  /** Saves the open edit, waits for all saves, and tells whether nothing is left unsaved. */
  async commit(): Promise<boolean> {
    this.sessions.commit();
    await this.editor.settled();
    return !this.editor.drafts.size;
  }

  goTo(key: unknown, field: string | undefined): void {
    this.#destination.set(key, field);
  }

  hostUpdate(): void {
    this.sessions.beforePaint();
    if (this.#records === this.#grid.records) return;
    // The open edit belongs to the old records, whose keys mean nothing among the new.
    this.sessions.leave();
    this.#records = this.#grid.records;
    this.editor = this.#newEditor();
  }

  hostUpdated(): void {
    if (!this.#grid.host.isConnected) return;
    this.#listen();
    this.sessions.afterPaint();
    this.#unsaved.updateGuard();
    if (this.sessions.session) this.#destination.clear();
    this.#destination.approach();
  }

  hostDisconnected(): void {
    this.sessions.leave();
    this.#unsaved.release();
    this.#life.abort();
    this.#life = new AbortController();
    this.#listening = false;
    for (const cell of this.#grid.host.renderRoot.querySelectorAll('[role=gridcell]')) {
      for (const name of CELL_STATES) cell.removeAttribute(name);
    }
  }

  renderToolbar(): unknown {
    return this.#commands.renderToolbar();
  }

  renderAfter(): unknown {
    return this.#unsaved.render();
  }

  renderCell(content: unknown, cell: BodyCell): unknown {
    const { row, column } = cell;
    if (this.#isEditing(cell)) return this.sessions.session!.render(cell);
    const draft = this.editor.drafts.get(row.key);
    const entry = isWritable(column) ? draft?.entries.get(column.field) : undefined;
    if (entry) return entry.unreadable?.text ?? column.show(entry.value);
    return draft?.isNew && isWritable(column) ? column.show(column.read(draft.record)) : content;
  }

  paintRow(_: HTMLElement, row: GridRow): string | undefined {
    const { session } = this.sessions;
    return session?.wholeRow && session.key === row.key ? 'editing' : undefined;
  }

  paintCell(cell: BodyCell): string | undefined {
    const { element, row, column } = cell;
    const draft = column.field ? this.editor.drafts.get(row.key) : undefined;
    const isDraft = draft?.entries.has(column.field);
    const error = draft?.saving
      ? undefined
      : (draft?.errors.get(column.field) ?? (isDraft ? draft?.errors.get('') : ''));
    const saving = isDraft && draft?.saving;
    setAttribute(element, 'aria-readonly', (row.data && !canEdit(this.#grid, column, row.data)) || undefined);
    setAttribute(element, 'aria-invalid', error ? true : undefined);
    setAttribute(element, 'aria-description', error || (saving ? this.t('saving') : undefined));
    if (this.#isEditing(cell)) return 'editing';
    return draft && [isDraft && 'draft', saving && 'saving', error && 'invalid'].filter(Boolean).join(' ');
  }

  dblclick(event: MouseEvent, cell: GridCell): boolean {
    return !!this.sessions.session || (!isFromControl(event, cell) && this.sessions.open(cell));
  }

  keydown(event: KeyboardEvent, cell: GridCell): boolean {
    if (this.sessions.session) return this.sessions.keydown(event, cell);
    return event.target === cell.element && this.#commands.keydown(event, cell);
  }

  #isEditing({ row, column }: BodyCell): boolean {
    const { session } = this.sessions;
    return !!session && session.key === row.key && session.edits(column);
  }

  #newEditor(): Editor {
    const [grid, records] = [this.#grid, this.#records];
    const signal = (): AbortSignal => this.#life.signal;
    const host: EditorHost = {
      records,
      t: this.t,
      get children() {
        return childEditsOf(grid, records);
      },
      get columns() {
        return grid.declaredColumns.filter(isWritable);
      },
      get locale() {
        return localeOf(grid.host);
      },
      get signal() {
        return signal();
      },
      save: (change) => askPage(grid.host, change, this.t),
      changed: () => {
        this.#unsaved.updateGuard();
        grid.host.requestUpdate();
      },
      finished: (step, changes) => this.#finished(step, changes),
      report: (error) => grid.report(error),
    };
    return new Editor(host);
  }

  #listen(): void {
    if (this.#listening) return;
    this.#listening = true;
    const { host } = this.#grid;
    const options = { signal: this.#life.signal };
    const root = host.renderRoot as HTMLElement;
    const onFocusIn = (event: FocusEvent): void => {
      this.sessions.focusIn(event);
      if (this.#commands.isToolbarOutdated) host.requestUpdate();
    };
    root.addEventListener('focusin', onFocusIn, options);
    root.addEventListener(
      'focusout',
      (event) => this.sessions.focusOut(event) || this.#unsaved.guard.stopClick(),
      options,
    );
  }

  #finished(step: 'save' | 'delete' | Direction, changes: readonly Change[]): void {
    const grid = this.#grid;
    const change = step === 'undo' ? changes.at(-1) : changes[0];
    if (!change) return;
    announce(grid, this.t(`${step}Done`, { count: changes.length }));
    const gone = changes.filter(({ goneKeys }) => goneKeys).flatMap(({ goneKeys }) => goneKeys!);
    if (gone.length) grid.feature<Select>('select')?.forget(gone);
    const isFollowed =
      step === 'save' ? change.action === 'insert' && activeLine(grid)?.kind === 'new' : step !== 'delete';
    if (isFollowed && change.action !== 'delete' && holdsFocus(grid.scroller)) {
      this.goTo(grid.records.keyOf(change.record), Object.keys(change.patch)[0]);
    }
  }
}
