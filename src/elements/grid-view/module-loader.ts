import type { ReactiveController } from 'lit';
import type { LazyModule } from '../../data/deferred.js';
import type { GridContext } from './features/feature.js';

/** Fetches the code that only some grids need, and updates the grid when it has come. */
export class ModuleLoader implements ReactiveController {
  readonly #grid: GridContext;
  readonly #loads = new Map<LazyModule<unknown>, Promise<unknown>>();
  readonly #shaping = new Set<LazyModule<unknown>>();
  readonly #failed = new Set<LazyModule<unknown>>();

  constructor(grid: GridContext) {
    this.#grid = grid;
    grid.host.addController(this);
  }

  /** What is on its way. None of it rejects. */
  get pending(): Promise<unknown>[] {
    return [...this.#loads.values()];
  }

  /** Whether code is on its way without which the rows would look wrong. */
  get shaping(): boolean {
    return [...this.#shaping].some((code) => this.#loads.has(code));
  }

  hostConnected(): void {
    this.#failed.clear();
  }

  /** The module, if it is here. The first rows wait for it. */
  get<Module>(code: LazyModule<Module>): Module | undefined {
    this.#shaping.add(code);
    return this.getMeanwhile(code);
  }

  /** As `get`, for a module that the rows need not wait for. */
  getMeanwhile<Module>(code: LazyModule<Module>): Module | undefined {
    if (!code.loaded && !this.#loads.has(code) && !this.#failed.has(code)) this.#loads.set(code, this.#fetch(code));
    return code.loaded;
  }

  async #fetch(code: LazyModule<unknown>): Promise<void> {
    try {
      await code.load();
    } catch (error) {
      this.#failed.add(code);
      this.#grid.report(error);
    }
    this.#loads.delete(code);
    this.#grid.host.requestUpdate();
  }
}
