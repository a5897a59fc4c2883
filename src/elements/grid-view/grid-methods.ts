// The work behind the methods of `<bz-grid-view>` that have to wait for its rows.
import type { ExportSource } from '../../export/export-source.js';
import type { Alignment } from './body/viewport.js';
import { dataColumn } from './columns/resolve-column.js';
import type { Grid } from './grid.js';

export async function scrollToRow(grid: Grid, index: number, align: Alignment): Promise<void> {
  if (!Number.isInteger(index)) throw new RangeError(`scrollToRow takes a whole number, not ${index}.`);
  await shown(grid);
  const { records } = grid;
  if (records.pageSize && (index < records.range.start || index >= records.range.end)) {
    records.pageIndex = Math.max(0, Math.floor(index / records.pageSize));
    await shown(grid);
  }
  // Groups may still be in the making.
  while (grid.rows.busy && !grid.rows.count && grid.host.isConnected) await new Promise(requestAnimationFrame);
  const reveal = (): void => {
    const line = grid.rows.lineOf?.(index) ?? index - grid.rows.offset;
    grid.table.reveal(Math.max(0, Math.min(line, grid.rows.count - 1)), undefined, align);
  };
  reveal();
  // The row's true height is known only once it has loaded.
  await shown(grid);
  reveal();
}

export async function exportSource(grid: Grid): Promise<ExportSource> {
  await shown(grid);
  if (grid.file.error && !grid.file.table) throw grid.file.error;
  const declared = new Set(grid.declaredColumns.map(({ name }) => name));
  const columns = grid.columns.filter(({ name }) => declared.has(name)).map(dataColumn);
  const source = { records: grid.records, columns, locale: grid.locale.locale, label: grid.host.label };
  return grid.features?.exportSource(source) ?? source;
}

/** Waits until the file, the features and the rows in view have arrived or failed. */
async function shown(grid: Grid): Promise<void> {
  const { host, file } = grid;
  for (await host.updateComplete; file.loading; await host.updateComplete) await file.loading;
  // `settled()` would also wait for the rest of a long sort.
  while (grid.records.loading) {
    let stop!: () => void;
    await new Promise<void>((resolve) => (stop = grid.records.attach(resolve)));
    stop();
  }
  await host.updateComplete;
}
