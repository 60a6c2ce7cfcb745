import { conflictingDefault } from './code/conflicting-default.ts';
import { dynamicKey } from './code/dynamic-key.ts';
import { jsxAttribute } from './code/jsx-attribute.ts';
import { jsxText } from './code/jsx-text.ts';
import { missingInterpolation } from './code/missing-interpolation.ts';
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
import { identicalTranslation } from './quality/identical-translation.ts';
import { markupMismatch } from './quality/markup-mismatch.ts';
import { messageSyntax } from './quality/message-syntax.ts';
import { newlineMismatch } from './quality/newline-mismatch.ts';
import { placeholderMismatch } from './quality/placeholder-mismatch.ts';
import { pluralCategories } from './quality/plural-categories.ts';
import { pluralForms } from './quality/plural-forms.ts';
import { punctuationMismatch } from './quality/punctuation-mismatch.ts';
import { similarMessage } from './quality/similar-message.ts';
import { whitespaceMismatch } from './quality/whitespace-mismatch.ts';
import type { Rule } from './rule.ts';
import { catalogHeader } from './structure/catalog-header.ts';
import { duplicateKey } from './structure/duplicate-key.ts';
import { parseError } from './structure/parse-error.ts';
import { pluralHeader } from './structure/plural-header.ts';
import { unreadableSource } from './structure/unreadable-source.ts';
import { inlineMismatch } from './sync/inline-mismatch.ts';
import { missingInRemote } from './sync/missing-in-remote.ts';
import { staleCompiled } from './sync/stale-compiled.ts';
import { unusedRemoteKey } from './sync/unused-remote-key.ts';

export const RULES: readonly Rule[] = [
  parseError,
  duplicateKey,
  pluralHeader,
  catalogHeader,
  unreadableSource,
  missingKey,
  unextractedMessage,
  missingTranslations,
  fuzzyTranslation,
  staleTranslation,
  placeholderMismatch,
  messageSyntax,
  markupMismatch,
  pluralForms,
  pluralCategories,
  newlineMismatch,
  whitespaceMismatch,
  punctuationMismatch,
  identicalTranslation,
  similarMessage,
  jsxText,
  jsxAttribute,
  templateText,
  ternaryLocale,
  toastMessage,
  stringVariable,
  missingInterpolation,
  conflictingDefault,
  dynamicKey,
  orphanKeys,
  extraKey,
  staleCompiled,
  inlineMismatch,
  missingInRemote,
  unusedRemoteKey,
];
