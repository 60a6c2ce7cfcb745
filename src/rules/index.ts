import { conflictingDefault } from './code/conflicting-default.ts';
import { dynamicKey } from './code/dynamic-key.ts';
import { jsxAttribute } from './code/jsx-attribute.ts';
import { jsxText } from './code/jsx-text.ts';
import { stringVariable } from './code/string-variable.ts';
import { templateText } from './code/template-text.ts';
import { ternaryLocale } from './code/ternary-locale.ts';
import { toastMessage } from './code/toast-message.ts';
import { fuzzyTranslation } from './coverage/fuzzy-translation.ts';
import { missingKey } from './coverage/missing-key.ts';
import { missingTranslations } from './coverage/missing-translations.ts';
import { staleTranslation } from './coverage/stale-translation.ts';
import { unextractedMessage } from './coverage/unextracted-message.ts';
import { extraKey } from './performance/extra-key.ts';
import { orphanKeys } from './performance/orphan-keys.ts';
import { similarMessage } from './quality/similar-message.ts';
import type { Rule } from './rule.ts';
import { catalogHeader } from './structure/catalog-header.ts';
import { duplicateKey } from './structure/duplicate-key.ts';
import { parseError } from './structure/parse-error.ts';
import { unreadableSource } from './structure/unreadable-source.ts';
import { missingInRemote } from './sync/missing-in-remote.ts';
import { staleCompiled } from './sync/stale-compiled.ts';
import { unusedRemoteKey } from './sync/unused-remote-key.ts';

export const RULES: readonly Rule[] = [
  parseError,
  duplicateKey,
  catalogHeader,
  unreadableSource,
  missingKey,
  unextractedMessage,
  missingTranslations,
  fuzzyTranslation,
  staleTranslation,
  similarMessage,
  jsxText,
  jsxAttribute,
  templateText,
  ternaryLocale,
  toastMessage,
  stringVariable,
  conflictingDefault,
  dynamicKey,
  orphanKeys,
  extraKey,
  staleCompiled,
  missingInRemote,
  unusedRemoteKey,
];
