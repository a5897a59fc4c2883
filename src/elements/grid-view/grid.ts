import { fingerprint } from '../../data/check.js';
import { DataSet } from '../../data/data-set.js';
import { conditionsOf } from '../../data/filter.js';
import { sameItems } from '../../data/same-items.js';
import type { RenderFunction } from '../../dom/content.js';
import { toError } from '../../dom/error-event.js';
import { LocaleController } from '../../dom/locale-controller.js';
import { BzQueryChangeEvent } from '../../dom/query-change-event.js';
import { RecordsController } from '../../dom/records-controller.js';
import { Announcer } from './announcer.js';
import { noRows, recordsModel, type RowModel } from './body/row-model.js';
import type { PaintContext } from './body/row-view.js';
import { DeclaredColumns } from './columns/declared-columns.js';
import type { ViewColumn } from './columns/grid-column.js';
import type { CellPosition, GridCell, GridContext, GridFeature } from './features/feature.js';
import type { FeaturesController } from './features/features-controller.js';
import { needsExtras } from './features/switches.js';
import { FileController } from './file-controller.js';
import type { GridProperties } from './grid-properties.js';
import { BzSettingsChangeEvent } from './grid-view.events.js';
import { gridMessages, type GridMessage } from './grid-view.messages.js';
import { extras, type Extras } from './load-extras.js';
import { ModuleLoader } from './module-loader.js';
import { Notices } from './notices.js';
import { SettingsState, type GridSettings } from './settings-state.js';
import { TableController } from './table-controller.js';
import { TemplatesController } from './templates-controller.js';

/** Whether each `DataSet` came with a locale, which then wins over the page's. */
const hasOwnLocale = new WeakMap<DataSet, boolean>();

/** Joins the parts of one grid, and is the context that they and its features share. */
export class Grid implements GridContext {
  records!: DataSet;
  rows: RowModel = noRows;
  columns: readonly ViewColumn[] = [];
  readonly locale: LocaleController<GridMessage>;
  readonly source: RecordsController;
  readonly file: FileController;
  readonly table: TableController;
  readonly notices: Notices;
  readonly announcer = new Announcer();
  readonly settings = new SettingsState();
  readonly paintContext: PaintContext;
  readonly #modules: ModuleLoader;
  readonly #templates: TemplatesController;
  readonly #declared: DeclaredColumns;
  /** What the scroll position belongs to. */
  #query: unknown[] = [];
  #shownSettings: GridSettings | undefined;

  constructor(readonly host: GridProperties) {
    this.locale = new LocaleController(host, gridMessages);
    this.notices = new Notices(host);
    this.#modules = new ModuleLoader(this);
    this.#templates = new TemplatesController(this, this.#modules);
    this.#declared = new DeclaredColumns(host, this.#templates, () => this.useExtras());
    this.file = new FileController(host, this.locale, () => this.#declared.forRecords());
    this.source = new RecordsController(host, () => {
      const file = host.data == null && host.src ? this.file.table : undefined;
      return {
        data: host.data ?? file?.rows,
        for: host.for,
        keyField: host.keyField,
        pageSize: host.pageSize,
        columns: host.for && host.data == null ? undefined : this.#declared.forRecords(file?.columns),
        locale: this.#collation,
      };
    });
    this.paintContext = {
      host,
      offset: 0,
      headerRows: 1,
      report: (cause, column) => {
        const { message } = toError(cause);
        this.notices.report(column?.name ? new Error(`Column "${column.name}": ${message}`, { cause }) : cause, true);
      },
    };
    this.table = new TableController(this, this.paintContext, this.#modules);
  }

  get declaredColumns(): readonly ViewColumn[] {
    return this.#declared.list;
  }

  /** Undefined until the grid has needed its extras. */
  get features(): FeaturesController | undefined {
    return this.paintContext.features;
  }

  get active(): CellPosition {
    return this.table.navigation.active;
  }

  get scroller(): HTMLElement {
    return this.table.scroller;
  }

  /** The code that is being fetched for features, templates and virtual scrolling. */
  get loads(): Promise<unknown>[] {
    return this.#modules.pending;
  }

  get busy(): boolean {
    return !!(this.file.loading ?? (this.#modules.shaping || this.records.loading || this.rows.busy));
  }

  /** The first step of an update: finds the records, the declared columns and the features. */
  prepare(): void {
    this.file.update();
    this.records = this.source.records;
    const before = this.declaredColumns;
    if (this.#declared.update(this.records, this.locale.locale, this.file.table?.columns)) {
      this.table.widths.takeSamples(this.declaredColumns, this.#declared.sample);
      this.notices.setProblems(this.#declared.problems);
      if (!this.records.source && this.records.error) this.#forgetLostColumns(before);
    }
    if (needsExtras(this)) this.useExtras();
    this.features?.update();
  }

  useExtras(): Extras | undefined {
    const [code, context] = [this.#modules.get(extras), this.paintContext];
    context.features ??= code && new code.FeaturesController(this, this.#modules);
    context.content ??= code && new code.CustomContent(this, context);
    return code;
  }

  /** The second step, after the features' own `hostUpdate`: works out the columns and lines to show. */
  arrange(): void {
    const { records, paintContext, features, declaredColumns } = this;
    const shown = (features?.arrangeColumns(declaredColumns) ?? declaredColumns).filter(({ hidden }) => !hidden);
    this.columns = ['start', undefined, 'end'].flatMap((edge) => shown.filter(({ frozen }) => frozen === edge));
    // The first rows wait for the code that shapes them, or the user would see them change.
    const waits = (this.#modules.shaping && !this.rows.count) || !this.columns.length;
    const rows = waits ? undefined : recordsModel(records);
    this.rows = rows ? (features?.rowModel(rows) ?? rows) : noRows;
    paintContext.offset = this.rows.offset;

    const { sort, filter, search } = records;
    const query = [fingerprint([sort, filter, search]), records.range.start, this.file.table];
    if (!sameItems(query, this.#query)) this.table.rewind();
    this.#query = query;
    this.#shownSettings = this.settings.read(records);
    this.announcer.update(this, this.locale.t);
  }

  focusCell(position: CellPosition): void {
    this.table.focusCell(position);
  }

  cellAt(position: CellPosition): GridCell | undefined {
    return this.table.cellAt(position);
  }

  cellOf(event: Event): GridCell | undefined {
    return this.table.cellOf(event);
  }

  template(slot: string): RenderFunction<object> | undefined {
    return this.#templates.renderer(this.host, slot);
  }

  feature<Feature extends GridFeature>(name: string): Feature | undefined {
    return this.features?.get(name) as Feature | undefined;
  }

  queryChanged(): void {
    this.host.dispatchEvent(new BzQueryChangeEvent(this.records));
    this.settingsMayHaveChanged();
  }

  settingsMayHaveChanged(): void {
    if (this.settings.read(this.records) !== this.#shownSettings) this.userChanged();
  }

  userChanged(): void {
    this.features?.userChanged();
    this.host.dispatchEvent(new BzSettingsChangeEvent(this.settings.read(this.records)));
  }

  report(error: unknown): void {
    this.notices.report(error);
  }

  /** A sort or filter on a column that has gone with its field cannot run, and has no header left to undo it from. */
  #forgetLostColumns(before: readonly ViewColumn[]): void {
    const { records, declaredColumns } = this;
    const isLost = ({ field }: { field: string }): boolean => {
      const among = (columns: readonly ViewColumn[]): boolean => columns.some(({ queryField }) => queryField === field);
      return among(before) && !among(declaredColumns);
    };
    if (records.sort.some(isLost)) records.sort = records.sort.filter((each) => !isLost(each));
    if (conditionsOf(records.filter).some(isLost)) records.filter = undefined;
  }

  get #collation(): string | undefined {
    const { data, lang } = this.host;
    if (data instanceof DataSet && !hasOwnLocale.has(data)) hasOwnLocale.set(data, !!data.locale);
    const defers = data instanceof DataSet ? hasOwnLocale.get(data) : data == null && this.host.for;
    return defers && !lang ? undefined : this.locale.locale;
  }
}
