import type { DataSet } from './data-set.js';
import { Fields } from './fields.js';
import { compileFilter, type Test } from './filter.js';
import { criteriaOf } from './options.js';

/** A `DataSet`'s current filter and search as a function, or nothing if every row passes. */
export function rowTest<Row extends object>(records: DataSet<Row>): Test<Row> | undefined {
  const criteria = criteriaOf(records.options);
  return compileFilter(criteria, new Fields(records.rows, records.columns, criteria.locale));
}
