import { expect } from 'chai';
import { describe, it } from 'node:test';
import { sortSteps } from '../../../src/data/compare.js';
import { Fields } from '../../../src/data/fields.js';
import { matchText } from '../../../src/data/filter.js';
import { extremes } from '../../../src/data/large/extremes.js';
import { HashIndex } from '../../../src/data/large/hash-index.js';
import { matchQuickly } from '../../../src/data/large/match-quickly.js';
import { rank, sortByRanks } from '../../../src/data/large/ranks.js';
import { sequence } from '../../../src/data/memory/order.js';
import { SMALL } from '../../../src/data/memory/table.js';
import { nextTask } from '../../../src/data/next-task.js';
import { DataSet } from '../../../src/entries/data.js';
import { finish } from '../../support/finish.js';
import { fc } from '../../support/property.js';
import { answer, columns, criteria, everyRow, ids, locales, numbered, record, text } from './oracle.js';

const arrangements = {
  shuffled: (rows) => rows,
  sorted: (rows, query) => answer(rows, query),
  reversed: (rows, query) => answer(rows, query).reverse(),
  equal: (rows) => rows.map((row) => ({ ...rows[0], id: row.id })),
};

describe('the fast paths against a plain stable sort', () => {
  // Some share more than the prefix that the radix sort looks at.
  const name = fc.oneof(
    text,
    text.map((end) => `Northern Lights Trading Company ${end}`),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const records = fc.array(
    fc.record({ name: fc.option(name), amount: fc.oneof(fc.double(), fc.integer({ min: -2, max: 2 })) }),
    { maxLength: 120, size: 'max' },
  );
  const step = fc.record({
    field: fc.constantFrom('name', 'name', 'amount'),
    direction: fc.constantFrom('asc', 'desc'),
    empty: fc.constantFrom('first', 'last'),
  });

  for (const locale of locales) {
    for (const [arrangement, arrange] of Object.entries(arrangements)) {
      it(`order ${arrangement} rows in ${locale}, in full and at both ends`, () => {
        const property = fc.property(
          records,
          fc.array(step, { minLength: 1, maxLength: 2 }),
          fc.integer({ min: 1, max: 30 }),
          (records, sort, count) => {
            const rows = arrange(numbered(records), { sort, locale });
            const expected = ids(answer(rows, { sort, locale }));
            const steps = sortSteps(sort, new Fields(rows, columns, locale));
            const at = (positions) => Array.from(positions, (position: number) => rows[position].id);
            let positions = sequence(rows.length);
            const end = (sign) =>
              at(finish(extremes({ rows, steps, test: undefined }, positions, count, sign, locale)));
            expect(end(1)).to.deep.equal(expected.slice(0, count));
            expect(end(-1)).to.deep.equal(expected.toReversed().slice(0, count));
            for (const step of steps.toReversed())
              positions = finish(sortByRanks(positions, finish(rank(rows, positions, step, locale)), step));
            expect(at(positions)).to.deep.equal(expected);
          },
        );
        fc.assert(property, { numRuns: arrangement === 'shuffled' ? 60 : 15 });
      });
    }
  }

  it('match text as the plain matcher does', () => {
    const any = fc.oneof(text, fc.string({ unit: fc.nat(0x24f).map(String.fromCharCode), maxLength: 3 }));
    const op = fc.constantFrom('contains', 'startsWith', 'endsWith');
    const property = fc.property(op, any, any, any, (op, before, wanted, after) =>
      [before + after, before + wanted.toUpperCase() + after, wanted.normalize('NFD') + after].every(
        (value) => matchQuickly(op, wanted)(value) === matchText(op, wanted)(value),
      ),
    );
    fc.assert(property, { numRuns: 2000 });
  });

  it('find keys as a Map does, also past the size they were made for', () => {
    const keys = fc.uniqueArray(fc.oneof(fc.nat(50), fc.nat(50).map(String), fc.bigInt(0n, 50n), text), {
      size: 'medium',
    });
    fc.assert(
      fc.property(keys, fc.nat(60), fc.nat(40), fc.nat(20), (others, size, firstId, counted) => {
        const keys = [...new Set([...Array.from({ length: counted }, (_, at) => firstId + at), ...others])];
        const index = new HashIndex(size, (position) => keys[position]);
        keys.forEach((key, position) => index.set(key, position));
        return (
          [-1, 0.5, 'absent'].every((key) => index.get(key) === undefined) &&
          keys.every((key, position) => index.get(key) === position)
        );
      }),
    );
  });
});

describe('DataSet with many rows', () => {
  const samples = fc.sample(record, 500);
  const many = (length = SMALL + 500) =>
    numbered(
      Array.from({ length }, (_, index) => ({ ...samples[(index * 7) % 500], name: samples[index % 499].name })),
    );
  const byName = [{ field: 'name', direction: 'asc' as const }];
  const same = (actual, expected) => expect(ids(actual).join()).to.equal(ids(expected).join());

  /** Counts how often the name is read. */
  function watched(rows) {
    const meter = { reads: 0 };
    const columns = [{ field: 'name', type: 'text' as const, value: (row) => (meter.reads++, row.name) }];
    return Object.assign(meter, { data: new DataSet({ rows, keyField: 'id', columns, locale: 'en', pageSize: 20 }) });
  }

  it('is synchronous up to the threshold, and past it while there is nothing to work out', () => {
    expect(new DataSet({ rows: many(SMALL), sort: byName })).to.include({ loading: false, total: SMALL });
    expect(new DataSet({ rows: many() })).to.include({ loading: false, total: SMALL + 500 });
  });

  it('shows early exactly what the finished order holds, for one query after another', async () => {
    const rows = many();
    const data = new DataSet({ rows, keyField: 'id', columns, pageSize: 20 });
    const property = fc.asyncProperty(criteria, async (query) => {
      const expected = answer(rows, query);
      Object.assign(data, query);
      same(await data.slice(0, 50), expected.slice(0, 50));
      same(await data.slice(Math.max(0, expected.length - 50)), expected.slice(-50));
      same(await everyRow(data), expected);
    });
    await fc.assert(property, { numRuns: 16, endOnFailure: true });
  });

  it('orders more different texts than it shares', async () => {
    const rows = many(24_000).map((row) => ({ ...row, name: `${row.name}${(row.id * 7919) % 23_000}` }));
    same(
      await everyRow(new DataSet({ rows, sort: byName, locale: 'cs' })),
      answer(rows, { sort: byName, locale: 'cs' }),
    );
  });

  it('has the first and the last rows after one pass each, before the full order', async () => {
    const rows = many();
    const meter = watched(rows);
    meter.data.sort = byName;
    await meter.data.slice(0, 20);
    expect(meter.reads).to.be.within(rows.length, rows.length + 10);
    await meter.data.slice(rows.length - 20);
    expect(meter.reads).to.be.within(2 * rows.length, 2 * rows.length + 10);
    await meter.data.settled();
    expect(meter.reads).to.be.within(3 * rows.length, 3 * rows.length + 10);
  });

  it('shows the first rows of a slow filter before it has read the rest', async (t) => {
    const rows = many().map((row) => ({ ...row, name: row.id % 3 ? 'odd' : 'even' }));
    const meter = watched(rows);
    // A clock on which each row takes a hundredth of a millisecond.
    t.mock.method(performance, 'now', () => meter.reads / 100);
    meter.data.filter = { field: 'name', op: 'eq', value: 'even' };
    const expected = rows.filter(({ name }) => name === 'even');
    same(await meter.data.slice(0, 20), expected.slice(0, 20));
    expect(meter.reads).to.be.below(rows.length / 2);
    await meter.data.settled();
    expect(meter.data.total).to.equal(expected.length);
  });

  it('stops older work for a newer query', async () => {
    const rows = many();
    const meter = watched(rows);
    meter.data.sort = byName;
    await meter.data.slice(0, 20);
    const { reads } = meter;
    meter.data.sort = [{ field: 'id', direction: 'desc' }];
    await meter.data.settled();
    expect([meter.reads, meter.data.items[0]]).to.deep.equal([reads, rows.at(-1)]);
  });

  it('places one changed row at once, without a new sort or a repaint of others', async () => {
    const rows = many();
    const meter = watched(rows);
    const { data } = meter;
    data.sort = byName;
    await data.settled();
    const versions = () => [data.versionOf(rows[5]), data.versionOf(rows[6])];
    const before = versions();
    meter.reads = 0;
    data.update(rows[5].id, { name: '\t' });
    expect([data.items[0], data.loading]).to.deep.equal([rows[5], false]);
    expect(versions().map((version, index) => version === before[index])).to.deep.equal([false, true]);
    data.sort = [{ field: 'name', direction: 'desc' }];
    same(await everyRow(data), answer(rows, { sort: data.sort }));
    expect(meter.reads).to.be.below(100);
  });

  it('uses no stale key, whenever rows, the locale or the query change', async () => {
    const edit = fc.record({
      kind: fc.constantFrom('insert', 'update', 'remove', 'flood', 'refresh'),
      at: fc.nat(),
      record,
      tasks: fc.nat(2),
    });
    const round = fc.record({
      direction: fc.constantFrom('asc', 'desc'),
      locale: fc.constantFrom('en', 'en', 'sv'),
      edits: fc.array(edit, { maxLength: 4 }),
    });
    const model = many(SMALL + 100);
    const data = new DataSet({ rows: [...model], keyField: 'id', columns, pageSize: 20 });
    let id = model.length;
    const property = fc.asyncProperty(round, async ({ direction, locale, edits }) => {
      const query = {
        sort: [
          { field: 'name', direction },
          { field: 'amount', direction },
        ],
        locale,
      };
      Object.assign(data, query);
      for (const { kind, at, record, tasks } of edits) {
        for (let task = 0; task < tasks; task++) await nextTask();
        const row = model[at % model.length];
        if (kind === 'insert') data.insert(model[model.push({ id: ++id, ...record }) - 1]);
        else if (kind === 'update') data.update(row.id, record);
        else if (kind === 'remove') data.remove(model.splice(model.indexOf(row), 1)[0].id);
        else if (kind === 'flood') for (const { id } of model.slice(0, 1100)) data.update(id, samples[(id + at) % 500]);
        else {
          Object.assign(row, record);
          data.refresh();
        }
      }
      const expected = answer(model, query);
      same(await data.slice(0, 20), expected.slice(0, 20));
      same(await everyRow(data), expected);
    });
    await fc.assert(property, { numRuns: 20, endOnFailure: true });
  });

  it('reports a duplicate key and a column that throws, and keeps its rows', async () => {
    const twice = new DataSet({ rows: [...many(), { id: 7 }], keyField: 'id', pageSize: 2 });
    await twice.settled();
    expect(twice.error.message).to.include('duplicate key 7');

    const value = (row) => (row.id === 9000 ? row.missing.name : row.id);
    const data = new DataSet({ rows: many(), columns: [{ field: 'name', value }], pageSize: 2 });
    await data.settled();
    data.sort = byName;
    await data.settled();
    expect([data.error.name, ids(data.items), data.loading]).to.deep.equal(['TypeError', [1, 2], false]);
  });
});
