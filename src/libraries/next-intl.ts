import { createHash } from 'node:crypto';
import type { Call, Reference, Value } from '../sources/model.ts';
import {
  alternativesOf,
  concatenate,
  fieldOf,
  isAbsent,
  isImportedFrom,
  membersOf,
  textOf,
  UNKNOWN,
} from '../sources/values.ts';
import { unique } from '../support/collections.ts';
import { keysOf, passedIn } from './arguments.ts';
import { isNamedLikeT, lastMemberOf, mayBeUnrelated, ownerOf, producerOf, quietly } from './javascript/callees.ts';
import {
  optionsInFiles,
  optionsOf,
  optionText,
  optionValues,
  productCalls,
  sharedNames,
} from './javascript/options.ts';
import { defineLibrary, type Library, type ProjectView } from './library.ts';
import type { Use } from './use.ts';

const MODULES = ['next-intl', 'next-intl/*', 'use-intl', 'use-intl/*'];
const PRODUCERS = ['useTranslations', 'getTranslations', 'getTranslator', 'createTranslator'];
const METHODS = new Set(['rich', 'markup', 'raw', 'has']);

type SharedValues = ReturnType<typeof sharedNames>;

/** The path that a translator puts before its keys. */
interface Translator {
  /** Absent where there is none, or it cannot be seen. */
  prefix?: Value;
  seen: boolean;
}

function translatorOf(callee: Reference): Translator | undefined {
  const producer = producerOf(callee);
  if (!producer || !PRODUCERS.includes(producer.name)) return isNamedLikeT(callee) ? { seen: false } : undefined;
  if (!isImportedFrom(callee, MODULES)) return { seen: false };
  const given = producer.args[producer.name === 'getTranslator' ? 1 : 0];
  const prefix = given?.kind === 'record' ? (fieldOf(given, 'namespace') ?? (given.open ? UNKNOWN : undefined)) : given;
  if (fieldOf(given, 'messages')?.kind === 'record') return { seen: false };
  if (!prefix || isAbsent(prefix) || textOf(prefix) === '') return { seen: true };
  const isFollowed = alternativesOf(prefix).every(
    (branch) => textOf(branch) || (branch.kind === 'template' && typeof branch.parts[0] === 'string'),
  );
  return isFollowed ? { prefix, seen: true } : { seen: false };
}

/** `useMessages().Errors[code]` */
function usesOfRead({ callee, offset, end }: Call): Use[] {
  const path = membersOf(callee).slice(1);
  if (!isImportedFrom(callee, MODULES) || path.length === 0) return [];
  return [{ key: path.join('.'), certain: false, takesGroup: 'maybe', offset, end }];
}

/** `useExtracted` takes the text itself. Its key is a hash, which the build adds to the catalogs by itself. */
function usesOfExtracted({ args: [given], offset, end }: Call, scope: Value | undefined): Use[] {
  const hash = createHash('sha512').update(textOf(fieldOf(given, 'message') ?? given) ?? '');
  const id = textOf(fieldOf(given, 'id')) ?? hash.digest('base64').slice(0, 6);
  const keys = unique([id, id.replaceAll('+', '-').replaceAll('/', '_')]);
  return keys.map((key) => ({ key, certain: false, unseenScope: scope !== undefined, offset, end }));
}

function usesOf(call: Call, shared: SharedValues): Use[] {
  if (call.form === 'property') return usesOfRead(call);
  if (call.form !== 'function') return [];
  const member = lastMemberOf(call.callee);
  const method = member !== undefined && METHODS.has(member) ? member : undefined;
  const callee = method ? ownerOf(call.callee) : call.callee;
  const producer = producerOf(callee);
  if (producer && /^(?:use|get)Extracted$/.test(producer.name)) return usesOfExtracted(call, producer.args[0]);
  const translator = translatorOf(callee);
  if (!translator) return [];

  const [written = call.open ? UNKNOWN : undefined, values] = call.args;
  const given = passedIn(values);
  const passed = { ...given, open: given.open || call.open || shared.open || call.formattedWith !== undefined };
  const reads = method === 'raw' || method === 'has';
  const uses = keysOf(written && prefixed(written, translator.prefix)).map(
    ({ key, dynamic }): Use => ({
      key,
      dynamic:
        dynamic && written?.kind !== 'template' && dynamic.suffix === '' && dynamic.kind !== 'empty_call'
          ? { ...dynamic, kind: 'non_literal' }
          : dynamic,
      certain: translator.seen && !dynamic,
      unseenScope: !translator.seen || undefined,
      asks: method === 'has' || undefined,
      takesGroup: reads ? 'maybe' : undefined,
      passed: reads ? undefined : passed,
      tags: method && !reads ? { names: [...passed.names, ...shared.names], open: passed.open } : undefined,
      offset: call.offset,
      end: call.end,
    }),
  );
  return !translator.seen && mayBeUnrelated(callee) ? quietly(uses, { ...call, callee }) : uses;
}

function prefixed(key: Value, prefix: Value | undefined): Value {
  if (!prefix) return key;
  const options = alternativesOf(key).map((branch) =>
    isAbsent(branch) || textOf(branch) === ''
      ? branch
      : concatenate([prefix, { kind: 'text', text: '.', offset: 0 }, branch], 0),
  );
  return { kind: 'choice', options };
}

async function adapt(project: ProjectView): Promise<Partial<Library>> {
  const setups = [
    ...productCalls(project).flatMap((call) => (isImportedFrom(call.callee, MODULES) ? (optionsOf(call) ?? []) : [])),
    ...(await optionsInFiles(project, /(?:^|\/)i18n(?:\/[^/]+|\.\w+)$/, ['defaultTranslationValues'])),
  ];
  const shared = sharedNames(optionValues(setups, 'defaultTranslationValues'));
  return {
    sourceLocale: optionText(setups, 'defaultLocale'),
    ambientValues: shared.names,
    usesIn: ({ calls }) => calls.flatMap((call) => usesOf(call, shared)),
  };
}

export const nextIntl = defineLibrary({
  id: 'next-intl',
  packages: { npm: ['next-intl', 'use-intl'] },
  syntax: 'icu',
  skipsCompiling: 'in-production',
  interest: { names: new Set(['t', 'translate', ...PRODUCERS]), modules: MODULES },
  usesIn: ({ calls }) => calls.flatMap((call) => usesOf(call, sharedNames([]))),
  adapt,
});
