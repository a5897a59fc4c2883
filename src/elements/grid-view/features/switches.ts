import type { ViewColumn } from '../columns/grid-column.js';
import type { GridProperties } from '../grid-properties.js';
import type { GridContext } from './feature.js';

const ofGrid = [
  'selectionMode',
  'filterable',
  'editable',
  'clipboard',
  'resizable',
  'reorderable',
  'columnMenu',
  'groupBy',
  'itemChildren',
  'renderDetail',
  'settingsKey',
] as const;
const ofColumn = ['headerGroup', 'aggregate', 'choices', 'renderCell', 'renderHeader'] as const;

/** All that `feature-table.ts` may look at, so that no feature can be turned on by something that is not listed here. */
export interface Switches extends Pick<GridContext, 'settings' | 'template'> {
  /** `insertable` does nothing without `editable`. */
  readonly host: Pick<GridProperties, (typeof ofGrid)[number] | 'insertable'>;
  readonly declaredColumns: readonly Pick<ViewColumn, (typeof ofColumn)[number]>[];
}

/** Whether a feature may be on, or a column has custom content. */
export function needsExtras(grid: Switches): unknown {
  return (
    ofGrid.some((name) => grid.host[name]) ||
    ofColumn.some((name) => grid.declaredColumns.some((column) => column[name])) ||
    grid.settings.used ||
    grid.template('detail')
  );
}
