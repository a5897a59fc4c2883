// What a page loads at first, Lit included, when Vite with its defaults bundles these entries of the built package.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { root } from './scripts/lib/project.mjs';

const budgets = [
  [['grid-view', 'data-pager'], '35 kB'],
  // The order of the imports is that of the code, and decides what gzip finds twice.
  [['data-pager', 'grid-view'], '35 kB'],
  [['modal-dialog'], '12 kB'],
];

async function firstLoad(entries) {
  const folder = join(root, '.cache/size', entries.join('+'));
  const input = join(folder, 'page.js');
  mkdirSync(folder, { recursive: true });
  writeFileSync(input, entries.map((entry) => `import '../../../dist/elements/${entry}/define.js';`).join('\n'));
  const { output } = await build({
    root: folder,
    configFile: false,
    logLevel: 'error',
    build: { rolldownOptions: { input } },
  });
  const files = new Set([output.find((chunk) => chunk.isEntry).fileName]);
  for (const file of files) output.find((chunk) => chunk.fileName === file).imports.forEach((name) => files.add(name));
  return [...files].map((file) => join(folder, 'dist', file));
}

export default await Promise.all(
  budgets.map(async ([entries, limit]) => ({
    name: entries.join(' + '),
    path: await firstLoad(entries),
    gzip: true,
    limit,
  })),
);
