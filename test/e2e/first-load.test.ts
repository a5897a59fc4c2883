import { expect } from 'chai';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import type { Page } from 'puppeteer-core';
import { root } from '../../scripts/lib/project.mjs';
import { seeText } from './support/controls.js';
import { launchBrowser, openPage } from './support/page.js';
import { htmlPage, startSite } from './support/site.js';

const markup = `<bz-grid-view id="grid" label="Items"></bz-grid-view><bz-data-pager id="pager" for="grid"></bz-data-pager>
  <script type="module" src="/page.js"></script>`;
const setUp = `grid.style.height = '400px';
  window.items = (count) => Array.from({ length: count }, (_, id) => ({ id, name: 'Item ' + id, day: '2024-03-10' }));
  window.texts = (part) => [...grid.shadowRoot.querySelectorAll('[part~=' + part + ']')].map((each) => each.textContent);
  window.errors = [];
  document.addEventListener('bz-error', ({ error }) => errors.push(error.message));`;

describe("what a grid's page loads, and when", () => {
  let browser, site;

  before(async () => (browser = await launchBrowser()));
  afterEach(() => site?.close());
  after(() => browser?.close());

  /** Opens an empty grid with a pager. The chunk that is `held` stays away until `answer` is called with its status. */
  async function open({ entries = ['grid-view', 'data-pager'], held = 'none' } = {}) {
    let answer!: (status: number) => void;
    const answered = new Promise<number>((resolve) => (answer = resolve));
    site = await startSite({
      '/': htmlPage(markup),
      '/page.js': entries.map((entry) => `import '/dist/browser/${entry}.js';`).join('') + setUp,
      [`/dist/browser/chunks/${held}-*`]: async ({ url }, reply) =>
        reply.writeHead(await answered, { 'content-type': 'text/javascript' }).end(await readFile(join(root, url!))),
    });
    const { page, problems, requests } = await openPage(browser, `${site.url}/`);
    await page.evaluate('grid.updateComplete');
    const atFirst = requests.length;
    return { page, problems, answer, later: () => requests.slice(atFirst).filter((url) => url.endsWith('.js')) };
  }

  /** Runs a script, and gives the value of an expression as it is in the next frame. */
  const inNextFrame = (page: Page, script: string, expression: string) =>
    page.evaluate(`${script}; new Promise(requestAnimationFrame).then(() => ${expression})`) as Promise<any>;
  const whenComplete = (page: Page, expression: string) =>
    page.evaluate(`grid.updateComplete.then(() => ${expression})`) as Promise<any>;

  it('needs nothing more to format, sort, filter, search, page and use the keys', async () => {
    const { page, problems, later } = await open();
    const columns = `[{ field: 'id', format: 'c', currency: 'USD' }, { field: 'name' }, { field: 'day', format: 'D' }]`;
    const firstRow = `texts('cell').slice(0, 3)`;
    const show = `Object.assign(grid, { pageSize: 20, columns: ${columns}, data: items(5000) })`;
    expect(await inNextFrame(page, show, firstRow)).to.deep.equal(['$0.00', 'Item 0', 'March 10, 2024']);
    for (const key of ['Tab', 'Enter', 'Enter', 'ArrowDown'] as const) await page.keyboard.press(key);
    await page.click('bz-data-pager >>> [aria-label="Next page"]');
    await seeText(page, 'Item 4979');
    const narrow = `Object.assign(grid.records, { search: 'item 7', filter: { field: 'id', op: 'lt', value: 72 } })`;
    expect(await page.evaluate(`${narrow}.items.map(({ id }) => id)`)).to.deep.equal([71, 70, 7]);
    await seeText(page, '1–3 of 3');
    expect([later(), problems]).to.deep.equal([[], []]);
  });

  describe('virtual scrolling', () => {
    const scroller = `grid.shadowRoot.querySelector('[part=scroller]')`;
    /** The name in the middle of the view, or at the height given. */
    const nameAt = (y = 200) =>
      `grid.shadowRoot.elementFromPoint(innerWidth / 2, ${y}).closest('[part~=row]')?.children[1].textContent`;

    it('fills the view before its code has come, and goes on from where the user has scrolled to', async () => {
      const { page, problems, answer } = await open({ held: 'virtual-viewport' });
      const busy = `grid.shadowRoot.querySelector('[role=grid]').ariaBusy`;
      expect(await inNextFrame(page, 'grid.data = items(5000)', `[${nameAt(390)}, ${busy}]`)).to.deep.equal([
        'Item 9',
        'false',
      ]);
      await page.evaluate(`${scroller}.scrollTop = 36 * 300`);
      answer(200);
      expect(await whenComplete(page, nameAt())).to.equal('Item 304');
      expect(problems).to.deep.equal([]);
    });

    it('follows a key that was pressed before its code came', async () => {
      const { page, answer } = await open({ held: 'virtual-viewport' });
      await inNextFrame(page, 'grid.data = items(5000); grid.performUpdate(); grid.focus()', 'true');
      await page.keyboard.down('Control');
      await page.keyboard.press('ArrowDown');
      answer(200);
      const focused = 'grid.shadowRoot.activeElement.textContent';
      expect(await whenComplete(page, `[${focused}, ${nameAt(390)}]`)).to.deep.equal(['4999', 'Item 4999']);
    });

    it('follows a key to a column that it could not show yet', async () => {
      const { page, answer } = await open({ held: 'virtual-viewport' });
      const wide = `[Object.fromEntries(items(40).map(({ id, name }) => ['c' + id, name]))]`;
      await inNextFrame(page, `grid.data = ${wide}; grid.performUpdate(); grid.focus()`, 'true');
      for (const key of ['ArrowDown', 'End'] as const) await page.keyboard.press(key);
      answer(200);
      expect(await whenComplete(page, 'grid.shadowRoot.activeElement.textContent')).to.equal('Item 39');
    });

    it('leaves no row out when a key goes past the first screenful', async () => {
      const { page, answer } = await open({ held: 'virtual-viewport' });
      await inNextFrame(page, 'grid.data = items(5000); grid.performUpdate(); grid.focus()', 'true');
      for (const key of ['ArrowDown', 'PageDown', 'PageDown', 'PageDown'] as const) await page.keyboard.press(key);
      const ids = (await page.evaluate(`texts('row').map((text) => parseInt(text))`)) as number[];
      answer(200);
      expect(ids.length).to.be.above(25);
      expect(ids).to.deep.equal([...ids.keys()]);
    });

    it('keeps the first rows and says why if its code cannot be loaded', async () => {
      const { page, answer } = await open({ held: 'virtual-viewport' });
      answer(503);
      await page.evaluate('grid.data = items(5000)');
      await seeText(page, 'virtual-viewport');
      await seeText(page, 'Item 5');
      expect(await page.evaluate('errors.length')).to.equal(1);
    });
  });

  describe('patterns and render functions', () => {
    const columns = `[{ field: 'day', format: 'dd.MM.yyyy' }, { renderCell: ({ name }) => name }]`;
    const show = `Object.assign(grid, { columns: ${columns}, data: items(1) })`;
    const shown = `texts('cell').join('') + grid.textContent`;

    it('shows no row until it can show it right', async () => {
      const { page, answer } = await open({ held: 'extras' });
      expect(await inNextFrame(page, show, shown)).to.equal('');
      answer(200);
      expect(await whenComplete(page, shown)).to.equal('10.03.2024Item 0');
    });

    it('holds back rows that come after their columns too', async () => {
      const { page, answer } = await open({ held: 'extras' });
      await inNextFrame(page, `grid.columns = [{ field: 'day', format: 'dd.MM.yyyy' }]`, 'true');
      expect(await inNextFrame(page, 'grid.data = items(1)', shown)).to.equal('');
      answer(200);
      expect(await whenComplete(page, shown)).to.equal('10.03.2024');
    });

    it('shows plain values and says why if their code cannot be loaded', async () => {
      const { page, answer } = await open({ held: 'extras' });
      answer(503);
      await page.evaluate(show);
      await seeText(page, 'extras');
      expect(await whenComplete(page, `[${shown}, errors.length]`)).to.deep.equal(['2024-03-10', 1]);
    });

    it('need no wait with all.js', async () => {
      const { page, later } = await open({ entries: ['all'] });
      expect([await inNextFrame(page, show, shown), later()]).to.deep.equal(['10.03.2024Item 0', []]);
    });
  });

  it('leaves an infinite pager its button if its code cannot be loaded', async () => {
    const { page, answer } = await open({ held: 'infinite-controller' });
    answer(503);
    await page.evaluate(`Object.assign(grid, { pageSize: 5, data: items(50) }); pager.mode = 'infinite'`);
    await seeText(page, 'infinite-controller');
    await page.click('bz-data-pager >>> .pages button');
    await seeText(page, '1–10 of 50');
    expect(await page.evaluate('errors.length')).to.equal(1);
  });
});
