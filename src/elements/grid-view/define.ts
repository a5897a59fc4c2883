import { define } from '../../dom/define.js';
import '../column/define.js';
import { BzGridView } from './grid-view.js';

define('bz-grid-view', BzGridView);

export { BzGridView };
export type { MatchingSelection, Selected, SelectionMode } from '../../data/selection/selected.js';
export { BzExpandedChangeEvent } from '../../dom/expanded-change-event.js';
export { BzRowActivateEvent } from '../../dom/row-activate-event.js';
export { BzSelectionChangeEvent } from '../../dom/selection-change-event.js';
export { BzRowChangeEvent } from './features/edit/edit.events.js';
export type { GridColumn } from './columns/grid-column.js';
export { BzDetailsChangeEvent } from './features/detail/detail.events.js';
export { BzSettingsChangeEvent } from './grid-view.events.js';
export type { GridSettings } from './settings-state.js';
