import { expect } from 'chai';
import { DataSet } from '../../../src/data/data-set.js';
import { columnText, mountGrid, painted, parts } from '../grid-view/support.js';
import { recordEvents, until } from '../support/fixture.js';
import { cities, depots } from './support.js';

describe('a column of references', () => {
  it('shows their texts, and follows the DataSet that holds them', async () => {
    const choices = new DataSet({ rows: structuredClone(cities), keyField: 'id' });
    const grid = await mountGrid({ data: depots(), columns: [{ field: 'city', choices }] });
    expect(columnText(grid, 0)).to.deep.equal(['Bern', 'Málaga', '']);
    choices.update(1, { name: 'Berne' });
    await until(() => columnText(grid, 0)[0] === 'Berne');
  });

  it('is a plain column if its choices are false, as a condition gives them', async () => {
    const grid = await mountGrid({ data: [{ city: 1 }], columns: [{ field: 'city', choices: false }] });
    expect([columnText(grid, 0), parts(grid, 'error')]).to.deep.equal([['1'], []]);
  });

  it('is sorted and searched by those texts', async () => {
    const grid = await mountGrid({
      data: depots(),
      columns: [{ field: 'city', choices: [cities[1], { id: 1, name: 'Zug' }] }],
    });
    grid.records.sort = [{ field: 'city', direction: 'asc' }];
    await until(() => columnText(grid, 0).join() === 'Málaga,Zug,');
    grid.records.search = 'zug';
    await until(() => columnText(grid, 0).join() === 'Zug');
  });

  it('asks a source for the values in view in one request, and does not repeat one that failed', async () => {
    const asked = [];
    const source = async ({ filter }) => {
      asked.push(filter.value);
      if (filter.value.includes(7)) throw new Error('Down.');
      return { rows: cities };
    };
    const columns = [{ field: 'city', choices: new DataSet({ source, keyField: 'id' }) }];
    const grid = await mountGrid({ data: depots(), columns, keyField: 'id' });
    const errors = recordEvents(grid, 'bz-error');
    await until(() => columnText(grid, 0).join() === 'Bern,Málaga,');
    grid.records.update(3, { city: 7 });
    await until(() => errors.length > 0);
    await painted(grid);
    expect([asked, columnText(grid, 0)[2]]).to.deep.equal([[[1, 2], [7]], '7']);
  });
});
