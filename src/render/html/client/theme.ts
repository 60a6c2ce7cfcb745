import { element } from './elements.ts';
import { recall, remember } from './memory.ts';

const root = document.documentElement;

const isDark = (): boolean =>
  root.dataset.theme ? root.dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;

/** Until the reader chooses, the system's theme holds. */
export function showTheme(theme = recall('theme')): void {
  if (theme) root.dataset.theme = theme;
  element('theme').setAttribute('aria-pressed', String(isDark()));
}

export function switchTheme(): void {
  const theme = isDark() ? 'light' : 'dark';
  remember('theme', theme);
  showTheme(theme);
}
