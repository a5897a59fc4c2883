import type { Column } from '../../data/column.js';
import { readTable } from '../../import/read-table.js';
import type { Table } from '../../import/types.js';

/** Reads the reply to a request for a grid's `src`, and tells the console of any warnings. */
export async function readFile(
  response: Response,
  name: string,
  locale: string,
  columns: () => readonly Column[] | undefined,
  signal: AbortSignal,
): Promise<Table> {
  if (!response.ok) throw new Error(`${response.status} ${response.statusText}`.trim());
  const file = await response.blob();
  const table = await readTable(file, { locale, columns: columns()?.filter((column) => !column.value), signal });
  signal.throwIfAborted();
  const [first, ...more] = table.warnings;
  const others = more.length ? ` (The grid's "warnings" has ${more.length} more.)` : '';
  if (first) console.warn(`${name}: ${first.message}${others}`);
  return table;
}
