import { javascript } from './javascript/index.ts';
import type { Language } from './model.ts';

export const LANGUAGES: readonly Language[] = [javascript];
