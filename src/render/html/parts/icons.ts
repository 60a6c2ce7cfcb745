import { html, type Markup } from '../markup.ts';

const RING = 'M8 1.5a6.5 6.5 0 1 0 0 13a6.5 6.5 0 0 0 0-13z';

// Each state has its own shape, so that colour is never the only signal.
const PATHS = {
  passed: 'M3 8.5l3.2 3.2L13 4.8',
  failed: 'M4 4l8 8M12 4l-8 8',
  skipped: 'M4.5 8h7',
  error: `${RING}M5.8 5.8l4.4 4.4M10.2 5.8l-4.4 4.4`,
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v.01',
  info: `${RING}M8 7.5v3.5M8 5v.01`,
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9zM10.5 10.5L14 14',
  theme: `${RING}M8 1.5v13M8 5l5-1M8 8.5l6.4-1.3M8 12l6-1.3`,
  print: 'M4.5 5.5v-3.5h7v3.5M4.5 11.5h-2.5v-6h12v6h-2.5M4.5 9.5h7v4.5h-7z',
  open: 'M2 13V3h4l1.5 2H14v8z',
  editor: 'M5.5 4.5L2 8l3.5 3.5M10.5 4.5L14 8l-3.5 3.5',
  gate: 'M2.5 14V3M13.5 14V3M1.5 3h13M5.5 9l1.8 1.8L10.6 7',
};

export const icon = (name: keyof typeof PATHS): Markup =>
  html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d="${PATHS[name]}"/></svg>`;
