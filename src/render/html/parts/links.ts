import { inFolder } from '../../../support/paths.ts';
import { lineAddress, urlPath } from '../../line-address.ts';
import { type Content, html, joined, type Markup } from '../markup.ts';
import { addressOf, type Route } from '../route.ts';
import type { Scene } from '../scene.ts';
import { icon } from './icons.ts';

interface Editor {
  name: string;
  address(path: string, line: number, column: number): string;
}

const likeVsCode = (name: string, scheme: string): [string, Editor] => [
  scheme,
  { name, address: (path, line, column) => `${scheme}://file/${path.replace(/^\//, '')}:${line}:${column}` },
];

export const EDITORS = new Map<string, Editor>([
  likeVsCode('VS Code', 'vscode'),
  likeVsCode('Cursor', 'cursor'),
  likeVsCode('Zed', 'zed'),
  ['idea', { name: 'IntelliJ IDEA', address: (path, line) => `idea://open?file=${path}&line=${line}` }],
]);

/** A link to another view. With scripts off there is none to go to. */
export const viewLink = ({ live }: Scene, route: Route, label: Content): Markup =>
  live ? html`<a href="${addressOf(route)}">${label}</a>` : html`<span>${label}</span>`;

export const findingsLink = (scene: Scene, filters: Omit<Route, 'view'>, label: Content): Markup =>
  viewLink(scene, { view: 'findings', ...filters }, label);

export const outsideLink = (address: string | undefined, label: Content): Markup =>
  address ? html`<a href="${address}" target="_blank" rel="noreferrer">${label}</a>` : html`<span>${label}</span>`;

interface Place {
  filePath: string;
  line: number;
  column?: number;
  status?: string;
}

function editorLink({ editor, folder }: Scene, path: string, { line, column = 1 }: Place): Markup {
  const file = urlPath(`${folder.replaceAll('\\', '/').replace(/\/$/, '')}/${path}`).replace(/^(\w)%3A/, '$1:');
  const address = folder && EDITORS.get(editor)?.address(file, line, column);
  const label = `Open ${path}:${line} in an editor`;
  return address
    ? html`<a class="to-editor" href="${address}" title="${label}" aria-label="${label}">${icon('editor')}</a>`
    : html`<button class="to-editor" popovertarget="editor" title="${label}" aria-label="${label}">${icon('editor')}</button>`;
}

/** `path:line`, as a link to the repository's host and one into an editor. What was fixed is shown in the base. */
export function placeLinks(scene: Scene, place: Place): Markup {
  const { git, change } = scene.data;
  const isGone = place.status === 'fixed';
  const path = inFolder(git.directory === '.' ? '' : git.directory, place.filePath);
  const address = lineAddress(git, { path, line: place.line, commit: isGone && change ? change.base : git.commit });
  return html`<span class="place">
    ${outsideLink(address, joined(`${place.filePath}:${place.line}`.split(/(?<=\/)/), html`<wbr>`))}${scene.live && !isGone && editorLink(scene, path, place)}
  </span>`;
}
