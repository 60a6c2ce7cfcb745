import { dirname, resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { embeddedText } from './scripts/embedded.mjs';

/** Gives the tests the two kinds of import that the bundler provides: see src/support/assets.d.ts. */
const assets = {
  name: 'assets',
  enforce: 'pre',
  // Under a name that ends in .css, Vite would take the text for a style sheet of its own and empty it.
  resolveId: (id, importer) =>
    id.endsWith('?embedded') ? `embedded:${resolve(dirname(importer), id.split('?')[0])}.js` : null,
  async load(id) {
    if (id.endsWith('.wasm')) return `export default ${JSON.stringify(id)};`;
    const [, file] = /^embedded:(.*)\.js$/.exec(id) ?? [];
    if (file) return `export default ${JSON.stringify(await embeddedText(file))};`;
    return null;
  },
};

export default defineConfig({
  plugins: [assets],
  test: {
    include: ['test/**/*.test.{js,ts}'],
    globalSetup: 'test/support/run-folder.js',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    server: { deps: { inline: [/\.wasm$/] } },
  },
});
