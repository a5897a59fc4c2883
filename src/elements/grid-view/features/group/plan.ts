import { aggregates } from '../../../../data/aggregate.js';
import { quote } from '../../../../data/check.js';
import type { AnyRow } from '../../../../data/field.js';
import type { GroupPlan, Measure } from '../../../../data/group/grouper.js';
import type { ViewColumn } from '../../columns/grid-column.js';
import { ColumnResolver, nameColumns } from '../../columns/resolve-column.js';
import type { GridContext } from '../feature.js';

/** What a grid's properties ask of grouping. What cannot be done is left out, and explained in `problems`. */
export interface Plan extends GroupPlan<AnyRow> {
  by: readonly ViewColumn[];
  measures: readonly (ViewColumn & Measure<AnyRow>)[];
  problems: readonly string[];
}

export function makePlan(grid: GridContext, locale: string): Plan {
  const { host, records, declaredColumns } = grid;
  const problems: string[] = [];
  const refuse = (problem: string): [] => (problems.push(problem), []);

  const namesOf = (given: unknown): string[] => {
    const names: unknown = typeof given === 'string' ? given.split(',') : (given ?? []);
    if (!Array.isArray(names) || names.some((name) => typeof name !== 'string'))
      return refuse(`group-by must name fields, in an array or with commas between them, not ${quote(given)}.`);
    const unique = [...new Set(names.map((name: string) => name.trim()))].filter(Boolean);
    if (unique.length && host.itemChildren) return refuse('A tree cannot be grouped: unset group-by or item-children.');
    if (unique.length && !records.capabilities.sort) return refuse('group-by needs a source that can sort.');
    return unique;
  };

  const by = namesOf(host.groupBy).flatMap((field) => {
    const declared = declaredColumns.find((column) => column.queryField === field);
    const column = declared ?? declaredColumns.find((column) => column.field === field);
    if (column) return column;
    const resolver = new ColumnResolver(records.source ? records.items : records.rows, locale, () => grid.useExtras());
    const made = resolver.resolve(nameColumns([{ field }])[0]!);
    return resolver.problems.length ? refuse(`Cannot group. ${resolver.problems[0]}`) : made;
  });

  const measures = declaredColumns.flatMap((column) => {
    const { aggregate, name, type } = column;
    if (!aggregate) return [];
    const possible = aggregates.filter((each) =>
      type === 'boolean' ? each === 'count' : !type.startsWith('date') || (each !== 'sum' && each !== 'average'),
    );
    if (possible.includes(aggregate)) return { ...column, aggregate };
    return refuse(`Column "${name}": aggregate must be one of ${possible.join(', ')}, not ${quote(aggregate)}.`);
  });
  return { by, measures, problems };
}
