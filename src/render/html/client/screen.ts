import { counted } from '../../../support/wording.ts';
import type { PageData } from '../data.ts';
import { PAGE_SIZES } from '../parts/paging.ts';
import { addressOf, parseRoute, type Route } from '../route.ts';
import { DEFAULT_PREFERENCES, type Preferences, type Scene } from '../scene.ts';
import { content, tabs, titleOf } from '../shell.ts';
import { viewOf } from '../views/index.ts';
import { element, field } from './elements.ts';
import { recall, remember } from './memory.ts';

/** On a phone the tabs scroll sideways. */
function centreCurrentTab(): void {
  const strip = element('tabs');
  const tab = strip.querySelector<HTMLElement>('[aria-current]');
  if (tab) strip.scrollLeft = tab.offsetLeft + (tab.offsetWidth - strip.clientWidth) / 2;
}

/** What is on show: one report, at the route that the address names. */
export class Screen {
  private readonly preferences: Preferences;

  constructor(private readonly data: PageData) {
    this.preferences = {
      pageSize: PAGE_SIZES.find((size) => String(size) === recall('pageSize')) ?? DEFAULT_PREFERENCES.pageSize,
      editor: recall('editor') ?? DEFAULT_PREFERENCES.editor,
      folder: recall(this.memoryOf('folder')) ?? DEFAULT_PREFERENCES.folder,
    };
    document.title = titleOf(data);
    element('repository').textContent = data.git.repository;
    field('folder').value = this.preferences.folder;
    field('editor-choice').value = this.preferences.editor;
  }

  get route(): Route {
    return parseRoute(location.hash);
  }

  /** Each repository has its own folder. */
  private memoryOf(name: keyof Preferences): string {
    return name === 'folder' ? `folder:${this.data.git.repository ?? ''}` : name;
  }

  prefer<Name extends keyof Preferences>(name: Name, value: Preferences[Name]): void {
    this.preferences[name] = value;
    remember(this.memoryOf(name), String(value));
    this.draw();
  }

  /** Goes there without scrolling. `replace` keeps each keystroke of a search out of the history. */
  go(route: Route, { replace = false } = {}): void {
    try {
      history[replace ? 'replaceState' : 'pushState'](null, '', addressOf(route));
    } catch {
      // A sandboxed frame may change its hash, but not its history.
      location.hash = addressOf(route);
    }
    this.draw();
  }

  draw(changes: Partial<Scene> = {}): void {
    const scene: Scene = { ...this.preferences, data: this.data, route: this.route, live: true, ...changes };
    const { q = '' } = scene.route;
    const focused = document.activeElement;
    element('tabs').innerHTML = tabs(scene).source;
    element('content').innerHTML = content(scene).source;
    centreCurrentTab();
    if (field('search').value !== q) field('search').value = q;
    const view = viewOf(scene.route);
    const matches = q && view.count ? `: ${counted(view.count(scene), 'match', 'matches')}` : '';
    element('announcement').textContent = view.title + matches;
    if (focused && !focused.isConnected)
      (document.getElementById(focused.id) ?? element('content')).focus({ preventScroll: true });
  }

  /** Prints with no paging, and then shows the page as it was. */
  printAll(route: Route): void {
    this.draw({ route, pageSize: Number.MAX_SAFE_INTEGER });
    addEventListener('afterprint', () => this.draw(), { once: true });
    print();
  }
}
