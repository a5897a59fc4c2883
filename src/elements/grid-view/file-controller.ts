import type { ReactiveController } from 'lit';
import type { Column } from '../../data/column.js';
import { BzErrorEvent, toError } from '../../dom/error-event.js';
import type { LocaleController } from '../../dom/locale-controller.js';
import type { Table } from '../../import/types.js';
import type { GridProperties } from './grid-properties.js';
import type { GridMessage } from './grid-view.messages.js';

/** Fetches and reads the grid's `src`. The last table stays until another has been read. */
export class FileController implements ReactiveController {
  table: Table | undefined;
  error: Error | undefined;
  /** Set while a file is on its way. It never rejects. */
  loading: Promise<void> | undefined;
  readonly #host: GridProperties;
  readonly #locale: LocaleController<GridMessage>;
  readonly #columns: () => readonly Column[] | undefined;
  #src: string | undefined;
  #request: AbortController | undefined;

  constructor(
    host: GridProperties,
    locale: LocaleController<GridMessage>,
    columns: () => readonly Column[] | undefined,
  ) {
    this.#host = host;
    this.#locale = locale;
    this.#columns = columns;
    host.addController(this);
  }

  update(): void {
    const { data, src, isConnected } = this.#host;
    const wanted = (data == null && src) || undefined;
    if (wanted === this.#src || !isConnected) return;
    this.#stop();
    this.#src = wanted;
    this.error = undefined;
    if (wanted) this.loading = this.#load(wanted, (this.#request = new AbortController()).signal);
    else this.table = undefined;
  }

  retry(): void {
    this.#src = undefined;
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    // An unfinished load starts again when the grid is put back.
    if (this.loading) this.#src = undefined;
    this.#stop();
  }

  #stop(): void {
    this.#request?.abort();
    this.loading = undefined;
  }

  async #load(src: string, signal: AbortSignal): Promise<void> {
    const name = src.slice(0, 200);
    try {
      const [response, { readFile }] = await Promise.all([fetch(src, { signal }), import('./read-file.js')]);
      const table = await readFile(response, name, this.#locale.locale, this.#columns, signal);
      if (signal.aborted) return;
      this.table = table;
    } catch (cause) {
      if (signal.aborted) return;
      const message = this.#locale.t('loadFailed', { src: name, reason: toError(cause).message });
      this.error = new Error(message, { cause });
    }
    this.loading = undefined;
    this.#host.requestUpdate();
    if (this.error) this.#host.dispatchEvent(new BzErrorEvent(this.error));
  }
}
