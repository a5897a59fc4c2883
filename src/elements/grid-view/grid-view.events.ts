import type { GridSettings } from './settings-state.js';

/** The user changed the columns, the sort, the filter, the search or the page size. */
export class BzSettingsChangeEvent extends Event {
  constructor(readonly settings: GridSettings) {
    super('bz-settings-change', { bubbles: true });
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'bz-settings-change': BzSettingsChangeEvent;
  }
}
