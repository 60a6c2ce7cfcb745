// Builds dist/. With --check, fails if the committed dist/ differs. With --out DIR, builds somewhere else.
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { embeddedText } from './embedded.mjs';
import { licenceNotices } from './licences.mjs';

const root = resolve(dirname(fileURLToPath(import.meta.url)), '..');
const { values } = parseArgs({ options: { check: { type: 'boolean' }, out: { type: 'string' } } });
const outdir = resolve(root, values.out ?? 'dist');

const embedded = {
  name: 'embedded',
  setup(bundler) {
    bundler.onLoad({ filter: /\.(ts|css)$/ }, async ({ path, suffix }) =>
      suffix === '?embedded' ? { contents: await embeddedText(path), loader: 'text' } : undefined,
    );
  },
};

const { outputFiles, metafile } = await build({
  absWorkingDir: root,
  entryPoints: Object.fromEntries(
    Object.entries({ cli: 'src/cli/main.ts', action: 'src/action/main.ts' }).filter(([, file]) =>
      existsSync(join(root, file)),
    ),
  ),
  outdir,
  metafile: true,
  legalComments: 'none',
  bundle: true,
  splitting: true,
  minify: true,
  write: false,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  preserveSymlinks: true,
  chunkNames: '[name]-[hash]',
  assetNames: '[name]',
  loader: { '.wasm': 'file' },
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  banner: {
    js: "import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);",
  },
  plugins: [embedded],
});

const files = new Map(outputFiles.map((file) => [relative(outdir, file.path), Buffer.from(file.contents)]));
files.set('package.json', Buffer.from('{ "type": "module" }\n'));
files.set('LICENSES.txt', Buffer.from(licenceNotices(root, Object.keys(metafile.inputs))));

if (values.check) {
  const stale = [...new Set([...files.keys(), ...readdirSync(outdir)])].filter(
    (name) => !existsSync(join(outdir, name)) || !files.get(name)?.equals(readFileSync(join(outdir, name))),
  );
  if (stale.length) {
    console.error(`dist/ is not what the source builds (${stale.join(', ')}). Run: npm run bundle`);
    process.exit(1);
  }
} else {
  rmSync(outdir, { recursive: true, force: true });
  mkdirSync(outdir, { recursive: true });
  for (const [name, bytes] of files) writeFileSync(join(outdir, name), bytes);
  if (files.has('cli.js')) chmodSync(join(outdir, 'cli.js'), 0o755);
}
