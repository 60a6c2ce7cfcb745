import { type Call, TRANSLATES_PAGES, type Value } from '../sources/model.ts';
import { isImportedFrom } from '../sources/values.ts';
import { isRecord } from '../support/collections.ts';
import { hasReceiver } from './javascript/receivers.ts';
import { defineGettextLibrary, type Library } from './library.ts';
import { callsFrom, usesOf } from './signatures.ts';
import type { Use } from './use.ts';

const TAGS = ['l10n:t', 'l10n:x', 'l10n:n'];

function innerText(element: Call | undefined): Value | undefined {
  return element?.innerSource ? { kind: 'text', text: element.innerSource, offset: element.offset } : undefined;
}

function childText({ children = [] }: Call, tag: string): Value | undefined {
  const elements = children.flatMap(({ value }) => (value.kind === 'element' ? [value.call] : []));
  return innerText(elements.find(({ callee }) => callee.written === tag));
}

function usesOfTag(call: Call): Use[] {
  const tag = call.callee.written;
  if (call.form !== 'element' || !TAGS.includes(tag)) return [];
  const texts =
    tag === 'l10n:n' ? [childText(call, 'l10n:singular'), childText(call, 'l10n:plural')] : [innerText(call)];
  const args = texts.filter((text) => text !== undefined);
  const named = { '#num': 'count', ...(tag === 'l10n:x' && ({ '#context': 'context' } as const)) } as const;
  return usesOf({ ...call, args }, { args: ['key', 'plural'], named }, { keyIsText: true }, true);
}

/** `instances`: how the code spells the object that the extractor looks for. Nothing is interpolated. */
function codeSide(instances: readonly string[]): Pick<Library, 'interest' | 'usesIn'> {
  const calls = callsFrom({
    keyIsText: true,
    signatures: { t: ['key'], x: ['context', 'key'], n: ['key', 'plural', 'count'] },
    binding({ form, callee }) {
      if (form !== 'function') return undefined;
      if (instances.includes(callee.written.replace(/\.[txn]$/, ''))) return 'certain';
      return isImportedFrom(callee, ['@lxg/l10n']) || hasReceiver(callee, /l10n$/i) ? 'possible' : undefined;
    },
  });
  return {
    interest: { names: new Set([...calls.interest.names, ...TAGS, TRANSLATES_PAGES]), modules: [] },
    usesIn: (file) => [...calls.usesIn(file), ...file.calls.flatMap(usesOfTag)],
  };
}

export const lxgL10n = defineGettextLibrary({
  id: 'lxg-l10n',
  packages: { npm: ['@lxg/l10n', '@lxg/l10n-tools'] },
  loader: { po: 'lenient', yaml: 'js-yaml' },
  fileNames: 'merged',
  sourceLocale: 'en-GB',
  inheritsFromParent: false,
  showsFuzzy: true,
  compiledFormat: 'lxg-json',
  syntax: 'lxg-l10n',
  countNames: ['#num'],
  ...codeSide(['l10n']),
  async adapt({ packageJson }) {
    const settings = packageJson['@lxg/l10n'] ?? packageJson.l10n;
    const instances = [isRecord(settings) ? settings.instance : undefined]
      .flat()
      .filter((name) => typeof name === 'string');
    return instances.length > 0 ? codeSide(instances) : {};
  },
});
