import { createHash } from 'node:crypto';
import type { Report } from '../../report/model.ts';
import script from './client/page.ts?embedded';
import { pageDataOf } from './data.ts';
import { bounded, embeddedJson, fitted } from './fitting.ts';
import { html } from './markup.ts';
import { DATA_ID } from './packing.ts';
import { staticScene } from './scene.ts';
import { shell, titleOf } from './shell.ts';
import style from './styles/page.css?embedded';

/** Under 5 MB, with room for the frame and for the note of what was left out. */
const PAGE_BYTES = 4_900_000;

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** One file that needs nothing else. The overview is in its markup; its script draws the other views from its data. */
export function renderHtml(report: Report, mostBytes = PAGE_BYTES): string {
  const data = bounded(pageDataOf(report));
  const body = shell(staticScene(data)).source;
  const room = mostBytes - Buffer.byteLength(body + script + style);
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}; img-src data:; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
${html`<title>${titleOf(data)}</title>`.source}
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
${body}
<script type="application/json" id="${DATA_ID}">${embeddedJson(fitted(data, room))}</script>
<script>${script}</script>
</body>
</html>
`;
}
