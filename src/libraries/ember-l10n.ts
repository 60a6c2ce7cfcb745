import type { Call, Value } from '../sources/model.ts';
import { alternativesOf, calleeName, isImportedFrom } from '../sources/values.ts';
import { defaultLocaleOf, isHandlebarsHelper } from './ember/app.ts';
import { hasReceiver } from './javascript/receivers.ts';
import { defineGettextLibrary, type FileCalls } from './library.ts';
import { callsFrom } from './signatures.ts';
import type { Use } from './use.ts';

const MODULES = ['ember-l10n/*', '@ember-gettext/ember-l10n*'];
const FOR_VARIABLES = { args: ['key', 'values'], namedValues: true, forVariables: true } as const;
const SLOT_FILLERS = ['GetText', 'get-text'];

const calls = callsFrom({
  keyIsText: true,
  countNames: ['count'],
  signatures: {
    t: { args: ['key', 'values', 'context'], namedValues: true },
    n: { args: ['key', 'plural', 'count', 'values', 'context'], namedValues: true },
    pt: { args: ['key', 'context', 'values'], namedValues: true },
    pn: { args: ['key', 'plural', 'count', 'context', 'values'], namedValues: true },
    tVar: FOR_VARIABLES,
    't-var': FOR_VARIABLES,
    exists: { args: ['key', 'context'], use: { asks: true } },
  },
  binding(call, file) {
    const { form, callee } = call;
    if (form !== 'function') return undefined;
    if (isHandlebarsHelper(call, file) || isImportedFrom(callee, MODULES) || hasReceiver(callee, /l10n(?:service)?$/i))
      return 'certain';
    return call.args[0]?.kind === 'text' ? 'possible' : undefined;
  },
});

/** What is given to `GetText`, whose block fills the placeholders that are left. */
const slottedMessages = (all: readonly Call[]): Value[] =>
  all
    .filter(({ callee }) => SLOT_FILLERS.includes(calleeName(callee)))
    .flatMap(({ named }) => named.get('@message') ?? named.get('message') ?? [])
    .flatMap(alternativesOf);

function callOffsetOf(value: Value): number | undefined {
  const last = value.kind === 'reference' ? value.steps.at(-1) : undefined;
  return last?.kind === 'call' ? last.offset : undefined;
}

/** `slotsAnywhere`: some `GetText` takes a message that was translated elsewhere. */
function usesIn(file: FileCalls, slotsAnywhere: boolean): Use[] {
  const slotted = new Set(slottedMessages(file.calls).map(callOffsetOf));
  return calls.usesIn(file).map((use) => {
    const mayHaveSlots = slotted.has(use.offset) || (slotsAnywhere && use.passed?.names.length === 0);
    return use.passed && mayHaveSlots ? { ...use, passed: { ...use.passed, open: true } } : use;
  });
}

export const emberL10n = defineGettextLibrary({
  id: 'ember-l10n',
  packages: { npm: ['ember-l10n', '@ember-gettext/ember-l10n'] },
  formats: ['po', 'json'],
  loader: { po: 'lenient', yaml: 'js-yaml' },
  fileNames: 'merged',
  inheritsFromParent: false,
  showsFuzzy: true,
  normalizeKey: (key) => key.replace(/\s+/g, ' '),
  rewriteTranslation: (text) => text.replace(/[“”]/g, '"').replace(/[‘’]/g, "'"),
  compiledFormat: 'ember-l10n-json',
  syntax: 'ember-l10n',
  countNames: ['count'],
  interest: { names: new Set([...calls.interest.names, ...SLOT_FILLERS]), modules: MODULES },
  usesIn: (file) => usesIn(file, false),
  async adapt(project) {
    const slotsAnywhere = project.files
      .flatMap((file) => slottedMessages(file.calls))
      .some((message) => message.kind !== 'text' && callOffsetOf(message) === undefined);
    return {
      sourceLocale: await defaultLocaleOf(project),
      usesIn: (file) => usesIn(file, slotsAnywhere),
    };
  },
});
