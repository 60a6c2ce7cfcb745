// Remakes docs/images/comment.png: the demo's comment, in a style close to GitHub's. CHROMIUM names the browser.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { chromium } from 'playwright-core';
import { playDemo, runCheck } from './demo.mjs';

const STYLE = `
  body { margin: 0; font: 14px/1.5 -apple-system, 'Segoe UI', 'Noto Sans', Helvetica, Arial, sans-serif; color: #1f2328; }
  article { width: 780px; border: 1px solid #d1d9e0; border-radius: 6px; overflow: hidden; background: #fff; }
  header { padding: 8px 16px; border-bottom: 1px solid #d1d9e0; background: #f6f8fa; color: #59636e; }
  header b { color: #1f2328; }
  main { padding: 16px 16px 0; }
  h3, p, pre, table, details, ul, blockquote { margin: 0 0 16px; }
  h3 { font-size: 1.25em; line-height: 1.25; }
  a { color: #0969da; }
  code { padding: .2em .4em; border-radius: 6px; background: #818b981f; font-size: 85%; font-family: ui-monospace, 'DejaVu Sans Mono', monospace; }
  pre { padding: 16px; border-radius: 6px; background: #f6f8fa; line-height: 1.45; overflow: auto; }
  pre code { padding: 0; background: none; }
  table { border-collapse: collapse; }
  th, td { padding: 6px 13px; border: 1px solid #d1d9e0; }
  tr:nth-child(2n) { background: #f6f8fa; }
  blockquote { padding: 0 1em; border-left: .25em solid #d1d9e0; color: #59636e; }`;

const { json, comment } = playDemo('pipe');
// The demo's repository has no address, and without one its places would not be links.
const report = JSON.parse(readFileSync(json, 'utf8'));
Object.assign(report.git, { server: 'https://github.com', repository: 'example/bakery' });
writeFileSync(json, JSON.stringify(report));
runCheck(['--from', json, '--format', 'markdown', '--output', comment], { stdio: 'pipe' });
const options = { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] };
const body = micromark(readFileSync(comment), options);
rmSync(dirname(json), { recursive: true });

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
const page = await browser.newPage({ deviceScaleFactor: 1.25 });
await page.setContent(
  `<!doctype html><style>${STYLE}</style><article><header><b>github-actions</b> commented</header><main>${body}</main></article>`,
);
const path = fileURLToPath(new URL('../docs/images/comment.png', import.meta.url));
await page.locator('article').screenshot({ path, omitBackground: true });
await browser.close();
console.log(`Wrote ${path}`);
