import { LazyModule } from '../../../data/deferred.js';
import type { FeatureClass } from './feature.js';
import type { Switches } from './switches.js';

type FeatureEntry = readonly [
  name: string,
  isOn: (grid: Switches) => unknown,
  load: () => Promise<{ Feature: FeatureClass }>,
];

const hasSettings = ({ host, settings }: Switches): unknown =>
  host.resizable || host.reorderable || host.columnMenu || host.settingsKey || settings.used;

/**
 * Which property loads which feature. Hooks run from top to bottom, so the order matters: an editor sees keys before
 * the selection does, and details are added to the lines that groups or a tree have made.
 */
const entries: readonly FeatureEntry[] = [
  // It arranges the declared columns, so it comes before any feature that adds or changes one.
  ['columns', hasSettings, () => import('./columns/columns.js')],

  ['filter', ({ host }) => host.filterable, () => import('./filter/filter.js')],

  [
    'references',
    ({ declaredColumns }) => declaredColumns.some(({ choices }) => choices && !Array.isArray(choices)),
    () => import('./references/references.js'),
  ],

  ['edit', ({ host }) => host.editable, () => import('./edit/edit.js')],

  ['clipboard', ({ host }) => host.clipboard, () => import('./clipboard/clipboard.js')],

  ['column-menu', ({ host }) => host.columnMenu, () => import('./columns/column-menu.js')],
  [
    'header-groups',
    ({ declaredColumns }) => declaredColumns.some(({ headerGroup }) => headerGroup),
    () => import('./columns/header-groups.js'),
  ],

  ['tree', ({ host }) => host.itemChildren, () => import('./tree/tree.js')],

  [
    'group',
    ({ host, declaredColumns }) => host.groupBy || declaredColumns.some(({ aggregate }) => aggregate),
    () => import('./group/group.js'),
  ],

  ['detail', (grid) => grid.host.renderDetail ?? grid.template('detail'), () => import('./detail/detail.js')],

  ['new-rows', ({ host }) => host.editable && host.insertable, () => import('./edit/new-rows.js')],

  ['select', ({ host }) => host.selectionMode && host.selectionMode !== 'none', () => import('./select/select.js')],

  ['settings', hasSettings, () => import('./settings/settings.js')],
];

export const featureTable = entries.map(([name, isOn, load]) => [name, isOn, new LazyModule(load)] as const);
