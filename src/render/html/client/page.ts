import { parseSavedReport } from '../../../report/saved.ts';
import { reasonOf } from '../../../support/errors.ts';
import { pageDataOf } from '../data.ts';
import { DATA_ID, unpackPage } from '../packing.ts';
import { parseRoute } from '../route.ts';
import { viewOf } from '../views/index.ts';
import { element, field } from './elements.ts';
import { Screen } from './screen.ts';
import { showTheme, switchTheme } from './theme.ts';

let screen = new Screen(unpackPage(JSON.parse(element(DATA_ID).textContent ?? '')));

async function openReport(name: string, json: string | Promise<Uint8Array>): Promise<void> {
  try {
    screen = new Screen(pageDataOf(parseSavedReport(await json, name)));
    element('open-fault').textContent = '';
    element('open').hidePopover();
    screen.go(screen.route, { replace: true });
  } catch (error) {
    element('open-fault').textContent = reasonOf(error);
  }
}

/** Where the clipboard is refused, the command is left selected. */
async function copyCommand(button: HTMLElement): Promise<void> {
  getSelection()?.selectAllChildren(element('command'));
  try {
    await navigator.clipboard.writeText(element('command').textContent ?? '');
    button.textContent = 'Copied';
  } catch {
    button.textContent = 'Selected';
  }
}

const ACTIONS = new Map<string | undefined, (button: HTMLElement) => unknown>([
  ['theme', switchTheme],
  ['copy', copyCommand],
  ['skip', () => element('content').focus()],
  ['open-pasted', () => openReport('The pasted text', field('report-text').value)],
  ['print-page', () => print()],
  ['print-matches', () => screen.printAll(screen.route)],
  ['print-view', () => screen.printAll({ view: screen.route.view, sort: screen.route.sort })],
]);

document.addEventListener('click', (event) => {
  const target = event.target instanceof Element && event.target.closest<HTMLElement>('[data-action], [data-stay]');
  if (!target) return;
  if (target instanceof HTMLAnchorElement && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    screen.go(parseRoute(target.hash));
  }
  ACTIONS.get(target.dataset.action)?.(target);
});

document.addEventListener('input', ({ target }) => {
  if (!(target instanceof HTMLInputElement || target instanceof HTMLSelectElement)) return;
  const { id, value, dataset } = target;
  const route = { ...screen.route, page: undefined };
  if (dataset.filter) screen.go({ ...route, [dataset.filter]: value });
  if (id === 'folder') screen.prefer('folder', value.trim());
  if (id === 'editor-choice') screen.prefer('editor', value);
  if (id === 'page-size') {
    screen.prefer('pageSize', Number(value));
    screen.go(route, { replace: true });
  }
  if (id === 'search') {
    const isList = Boolean(viewOf(route).count);
    screen.go(isList ? { ...route, q: value } : { view: 'findings', q: value }, { replace: isList });
  }
});

element('report-file').addEventListener('change', () => {
  const file = field('report-file').files?.[0];
  if (file)
    openReport(
      file.name,
      file.arrayBuffer().then((bytes) => new Uint8Array(bytes)),
    );
});

document.addEventListener('keydown', (event) => {
  const isTyping = event.target instanceof Element && event.target.matches('input, textarea, select');
  if (event.key !== '/' || isTyping || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  field('search').select();
  field('search').focus();
});

addEventListener('hashchange', () => {
  screen.draw();
  scrollTo(0, 0);
});

document.documentElement.classList.add('live');
showTheme();
screen.draw();
