import { expect } from 'chai';
import { html } from 'lit';
import { settle, textOf, until } from '../support/fixture.js';
import { click, press, type } from '../support/input.js';
import { cell, focusedAt, headers, mountGrid, numbered, painted, part, rows, rowsInView } from './support.js';

/** Every third row is taller than the others. */
const uneven = (count: number) =>
  numbered(count).map((row) => ({ ...row, note: row.id % 3 ? 'x' : 'word '.repeat(12) }));
const columns = [
  { field: 'id', width: 200 },
  { field: 'note', width: 160, wrap: true },
  { field: 'name', width: 250 },
];

/** A grid that has once had many rows keeps scrolling virtually. */
const viewports = { plain: 1, virtual: 200 };

async function gridOf(firstCount: number, attributes = '', more = {}) {
  const properties = { data: numbered(firstCount).map((row) => ({ ...row, note: '' })), columns, ...more };
  const grid = await mountGrid(properties, `key-field="id" style="width:400px;height:300px" ${attributes}`);
  grid.data = uneven(60);
  await painted(grid);
  return grid;
}

/** How far an element lies inside each edge of the room under the header. */
function margins(grid: any, element: Element) {
  const scroller = part(grid, 'scroller');
  const [frame, box] = [scroller.getBoundingClientRect(), element.getBoundingClientRect()];
  const left = frame.left + scroller.clientLeft;
  return {
    top: box.top - part(grid, 'header-row').getBoundingClientRect().bottom,
    bottom: frame.top + scroller.clientHeight - box.bottom,
    left: box.left - left,
    right: left + scroller.clientWidth - box.right,
  };
}

for (const [name, firstCount] of Object.entries(viewports)) {
  describe(`bz-grid-view with a page of rows in the ${name} viewport`, () => {
    for (const dir of ['ltr', 'rtl']) {
      it(`keeps the focused cell in view (${dir})`, async () => {
        const grid = await gridOf(firstCount, `dir="${dir}"`);
        await click(cell(grid, 0, 0));
        const keys = ['PageDown', 'End', 'PageDown', 'ArrowDown', 'Control+End', 'PageUp', 'Home', 'Control+Home'];
        for (const key of keys) {
          const before = focusedAt(grid);
          await press(key);
          expect(focusedAt(grid), key).not.to.deep.equal(before);
          expect(Math.min(...Object.values(margins(grid, grid.shadowRoot.activeElement))), key).to.be.above(-1.5);
        }
      });
    }

    it('aligns a row as asked, and does not move for one that is in view', async () => {
      const grid = await gridOf(firstCount);
      const after = async (index: number, align?: string) => {
        await grid.scrollToRow(index, align);
        return margins(grid, rows(grid)[index]);
      };
      expect((await after(30, 'start')).top).to.be.closeTo(0, 1.5);
      expect((await after(30, 'end')).bottom).to.be.closeTo(0, 1.5);
      const centred = await after(30, 'center');
      expect(centred.top).to.be.closeTo(centred.bottom, 2);
      expect(await after(30)).to.deep.equal(centred);
      expect((await after(59)).bottom).to.be.closeTo(0, 1.5);
    });

    it('puts each cell under its header when the rows bring a scroll bar', async () => {
      const grid = await gridOf(firstCount, '', { columns: [{ field: 'id' }, { field: 'name' }] });
      const edges = (cells: Element[]) => cells.map((each) => Math.round(each.getBoundingClientRect().right));
      expect(edges([...rows(grid)[0].children])).to.deep.equal(edges(headers(grid)));
      expect(part(grid, 'scroller').scrollWidth).to.equal(part(grid, 'scroller').clientWidth);
    });

    it('stays where it is when a row in view moves away', async () => {
      const grid = await gridOf(firstCount, '', { columns: [{ field: 'id' }, { field: 'name' }] });
      grid.records.sort = [{ field: 'name', direction: 'asc' }];
      await grid.scrollToRow(10, 'start');
      await settle();
      const { scrollTop } = part(grid, 'scroller');
      for (const id of [10, 11, 12]) {
        grid.records.update(id, { name: 'Last' });
        await painted(grid);
      }
      expect(part(grid, 'scroller').scrollTop).to.equal(scrollTop);
    });

    it('keeps its place when it is put back, even out of sight', async () => {
      const grid = await gridOf(firstCount);
      await grid.scrollToRow(30, 'start');
      const parent = grid.parentElement;
      grid.remove();
      grid.hidden = true;
      parent.append(grid);
      await painted(grid);
      grid.hidden = false;
      await settle();
      await settle();
      expect(textOf(rowsInView(grid)[0].children[0])).to.equal('30');
    });
  });
}

describe('bz-grid-view that outgrows a page of rows', () => {
  it('keeps its place if that happens out of sight', async () => {
    const grid = await gridOf(1);
    await grid.scrollToRow(40, 'start');
    grid.hidden = true;
    grid.data = uneven(500);
    await painted(grid);
    grid.hidden = false;
    await until(() => textOf(rowsInView(grid)[0].children[0]) === '40');
  });

  const changes = {
    'more rows': (grid: any) => (grid.data = uneven(500)),
    'a frozen column': (grid: any) => (grid.columns = [{ ...grid.columns[0], frozen: true }, ...grid.columns.slice(1)]),
    'a footer': (grid: any) => (grid.columns = [{ ...grid.columns[0], aggregate: 'sum' }, ...grid.columns.slice(1)]),
  };
  for (const [name, change] of Object.entries(changes)) {
    it(`keeps its place and the focus with ${name}`, async () => {
      const withInput = [
        columns[0],
        columns[1],
        { name: 'in', renderCell: () => html`<input aria-label="Note" size="1" />` },
      ];
      const grid = await gridOf(1, '', { columns: withInput });
      await grid.scrollToRow(40, 'start');
      const row = rows(grid)[41];
      const input = row.querySelector('slot')!.assignedElements()[0].querySelector('input')!;
      input.focus();
      await type('a');
      const { top } = row.getBoundingClientRect();
      change(grid);
      await painted(grid);
      expect(textOf(row.children[0])).to.equal('41');
      expect(row.getBoundingClientRect().top).to.be.closeTo(top, 1);
      expect([document.activeElement === input, input.value]).to.deep.equal([true, 'a']);
    });
  }
});
