import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as tick } from 'node:timers/promises';
import { DataSet } from '../../../src/data/data-set.js';
import { nextTask } from '../../../src/data/next-task.js';
import { RecordsTree } from '../../../src/data/tree/records-tree.js';

/** Updates a tree as a control would, until nothing is on its way, and gives the keys on show. */
function follow(records: DataSet<any>) {
  const model = new RecordsTree<any>({ changed() {}, failed: assert.ifError, report: assert.ifError });
  const options = { itemChildren: 'children', hasChildren: 'more', searchField: 'id' };
  return async () => {
    for (;;) {
      model.update(records, options);
      const keys = model.tree.lines.map(({ key }) => key);
      if (!records.loading && !model.tree.loads.busy && !model.busy) return keys;
      await tick();
    }
  };
}

test("a search opens the way to a source's deep match, and asks for no other branch", async () => {
  const parents = { tools: undefined, paint: undefined, saws: 'tools', files: 'tools', hacksaw: 'saws', rasp: 'files' };
  const under = (parent?: string) => Object.keys(parents).filter((id) => parents[id] === parent);
  const asked: unknown[] = [];
  const source = async ({ parentKey, search = '' }: any) => {
    asked.push(parentKey);
    const leads = (id: string): boolean => id.includes(search) || under(id).some(leads);
    const rows = under(parentKey)
      .filter(leads)
      .map((id) => ({ id, more: under(id).length > 0 }));
    return { rows, total: rows.length };
  };
  const records = new DataSet({ source, keyField: 'id' });
  const shown = follow(records);
  assert.deepEqual(await shown(), ['tools', 'paint']);
  records.search = 'hack';
  assert.deepEqual(await shown(), ['tools', 'saws', 'hacksaw']);
  records.search = 'rasp';
  assert.deepEqual(await shown(), ['tools', 'files', 'rasp']);
  records.search = '';
  assert.deepEqual(await shown(), ['tools', 'paint']);
  assert.deepEqual(asked.filter(Boolean), ['tools', 'saws', 'tools', 'files']);
});

test('a source that ignores the search is not crawled without end', async () => {
  const source = async ({ parentKey = '' }: any) => ({
    rows: ['a', 'b'].map((step) => ({ id: parentKey + step, more: true })),
    total: 2,
  });
  const shown = await follow(new DataSet({ source, keyField: 'id', search: 'z' }))();
  assert.equal(shown.length, 2 + 50 * 2);
});

/** A tree that is too large to be worked out at once, with the roots' records and a count of the rows that were read. */
function largeTree(branches = 12) {
  const rows = Array.from({ length: branches }, (_, bay) => ({
    id: `Bay ${bay}`,
    children: Array.from({ length: 500 }, (_, bin) => ({ id: `Bin ${bay}.${bin};`, size: (bin * 7) % 10 })),
  }));
  const records = new DataSet<any>({ rows, keyField: 'id' });
  const model = new RecordsTree<any>({ changed() {}, failed: assert.ifError, report: assert.ifError });
  const seen = { reads: 0 };
  const itemChildren = (row: any) => (seen.reads++, row.children);
  const update = (changes = {}) => {
    Object.assign(records, changes);
    model.update(records, { itemChildren, expanded: 'all', searchField: 'id' });
    return model.pending;
  };
  return { rows, records, model, seen, update, keys: () => model.tree.lines.map(({ key }) => key) };
}

test('a large tree shows what it had until the newest query is worked out, and reads its rows once', async () => {
  const { rows, records, model, seen, update, keys } = largeTree();
  const first = update();
  assert.deepEqual([model.busy, keys()], [true, []]);
  await first;
  const all = rows.flatMap((bay) => [bay, ...bay.children]).map(({ id }) => id);
  assert.deepEqual([model.busy, keys()], [false, all]);

  const overtaken = update({ search: '3.33;' });
  void update({ search: '7.77;' });
  assert.deepEqual([keys(), records.total], [all, 12]);
  await overtaken;
  assert.deepEqual([keys(), records.total], [['Bay 7', 'Bin 7.77;'], 1]);

  await update({
    search: '',
    sort: [{ field: 'size' }, { field: 'id', direction: 'desc' }],
    columns: [{ field: 'size' }],
  });
  const sorted = rows
    .toReversed()
    .flatMap((bay) => [bay, ...bay.children.toReversed().sort((a, b) => a.size - b.size)]);
  assert.deepEqual([keys(), seen.reads], [sorted.map(({ id }) => id), all.length]);
});

test('small rows are on show at once, also in place of large ones that are being read', async () => {
  const { model, update, keys } = largeTree();
  const large = update();
  assert.deepEqual([update({ rows: [{ id: 'a', children: [{ id: 'b' }] }] }), keys()], [undefined, ['a', 'b']]);
  await large;
  assert.deepEqual([model.busy, keys()], [false, ['a', 'b']]);
});

test('a large tree whose rows keep changing still gets to show them', async () => {
  const { records, update, keys } = largeTree(100);
  for (let size = 0; !keys().length; size++) {
    records.update('Bay 0', { size });
    void update();
    await nextTask();
  }
  records.remove('Bay 0');
  await update();
  assert.equal(keys()[0], 'Bay 1');
});

test('a stopped tree does no more work, and goes on with the next update', async () => {
  const { model, seen, update, keys } = largeTree();
  const stopped = update();
  model.stop();
  const { reads } = seen;
  await stopped;
  await nextTask();
  assert.deepEqual([seen.reads, keys()], [reads, []]);
  await update();
  assert.deepEqual([seen.reads, keys().length], [6012, 6012]);
});

test('a search among very many roots keeps those that lead to a match, in the sorted order', async () => {
  const rows = Array.from({ length: 10_500 }, (_, at) => ({
    id: `Root ${at}`,
    size: (at * 7) % 10,
    children: [{ id: `${at % 3 ? 'Twig' : 'Leaf'} ${at}` }],
  }));
  const records = new DataSet<any>({ rows, keyField: 'id', sort: [{ field: 'size' }], search: 'leaf' });
  const expected = rows
    .filter(({ children }) => children[0].id.startsWith('Leaf'))
    .sort((a, b) => a.size - b.size)
    .flatMap((root) => [root.id, root.children[0].id]);
  assert.deepEqual(await follow(records)(), expected);
});
