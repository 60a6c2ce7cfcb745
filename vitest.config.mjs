import { defineConfig } from 'vitest/config';
import { embeddedText } from './scripts/embedded.mjs';

/** Gives the tests the two kinds of import that the bundler provides: see src/support/assets.d.ts. */
const assets = {
  name: 'assets',
  enforce: 'pre',
  async load(id) {
    if (id.endsWith('.wasm')) return `export default ${JSON.stringify(id)};`;
    if (id.endsWith('?embedded')) return `export default ${JSON.stringify(await embeddedText(id.split('?')[0]))};`;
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
