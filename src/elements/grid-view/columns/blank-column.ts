import type { ViewColumn } from './grid-column.js';

/** Makes a column that shows no value. A feature fills it through `renderCell` and `renderHeader`. */
export function blankColumn(name: string, options?: Partial<ViewColumn>): ViewColumn {
  return {
    name,
    field: '',
    queryField: '',
    header: '',
    type: 'text',
    read: () => undefined,
    show: () => '',
    ...options,
  };
}
