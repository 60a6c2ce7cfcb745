import type { Call, Value } from '../../sources/model.ts';
import { alternativesOf, calleeName, fieldOf, isAbsent, textOf, UNKNOWN } from '../../sources/values.ts';
import { keysOf, passedIn } from '../arguments.ts';
import { lastMemberOf, ownerOf, producerOf, withFallbacks } from '../javascript/callees.ts';
import { optionsOf, optionText, optionValues, productCalls, sharedNames } from '../javascript/options.ts';
import { defineLibrary, type FileCalls, type Library, majorVersion, type ProjectView } from '../library.ts';
import type { Use } from '../use.ts';
import { generatedIds, idPatternOf, USUAL_PATTERN } from './ids.ts';
import { type PrefixOf, pathIdsOf, withIds } from './path-ids.ts';

interface Options {
  /** How the build names a message that has no id. */
  idPattern: string;
  /** The tags that every message may use. */
  richElements: { names: string[]; open: boolean };
  /** Set where ids are made of the file's path: what stands before the names of its messages. */
  pathPrefix?: string;
}

const DEFAULT_OPTIONS: Options = {
  idPattern: USUAL_PATTERN,
  richElements: { names: [], open: false },
};

const tableOf = (given: Value | undefined, { pathPrefix }: Options) =>
  pathPrefix === undefined ? given : withIds(given, pathPrefix);

/** Follows `messages.title` into the `defineMessages` call of the same file. */
function defined(value: Value, options: Options): Value | undefined {
  if (value.kind !== 'reference') return undefined;
  const producer = producerOf(value);
  if (producer?.name === 'defineMessages') return tableOf(producer.args[0], options);
  if (producer) return producer.name === 'defineMessage' ? producer.args[0] : undefined;
  const member = lastMemberOf(value);
  return member === undefined ? undefined : fieldOf(defined(ownerOf(value), options), member);
}

function usesOfDescriptor(
  given: Value,
  place: Pick<Use, 'offset' | 'end' | 'passed' | 'tags'>,
  options: Options,
): Use[] {
  return alternativesOf(given).flatMap((branch): Use[] => {
    if (isAbsent(branch)) return [];
    const definition = defined(branch, options);
    const descriptor = definition ?? branch;
    if (descriptor.kind === 'text') return [{ ...place, key: descriptor.text, certain: false }];
    const message = fieldOf(descriptor, 'defaultMessage');
    const written = fieldOf(descriptor, 'id');
    const isOpen = descriptor.kind !== 'record' || descriptor.open;
    const own = isAbsent(message) && !isOpen ? undefined : { text: textOf(message), isDefault: true };
    const details = { ...place, own, restates: definition !== undefined };
    if (written) {
      const id = defined(written, options);
      return keysOf(id ?? written).map((key) => ({
        ...details,
        ...key,
        certain: !key.dynamic,
        restates: details.restates || id !== undefined,
      }));
    }
    // The rest of such an id is a hash of the text, or the element's `key`.
    if (options.pathPrefix !== undefined && !isOpen)
      return [
        {
          ...place,
          key: options.pathPrefix,
          certain: false,
          dynamic: { kind: 'non_literal', suffix: '', intended: true },
        },
      ];
    const ids = isOpen ? [] : generatedIds(descriptor, options.idPattern);
    const [use, ...others] = ids.map((key): Use => ({ ...details, key, certain: true }));
    if (use) return withFallbacks(use, others);
    // A descriptor from elsewhere is how the library is meant to be used, and its definition is a use of its own.
    return [{ ...place, key: '', certain: false, dynamic: { kind: 'non_literal', suffix: '', intended: isOpen } }];
  });
}

function usesOf(call: Call, options: Options): Use[] {
  const { offset, end, args, named } = call;
  const name = calleeName(call.callee);
  const filledWith = (values: Value | undefined) => {
    const passed = passedIn(values);
    const { richElements } = options;
    const open = passed.open || (call.open && values === undefined) || call.formattedWith !== undefined;
    return {
      offset,
      end,
      passed: { ...passed, open },
      tags: { names: [...passed.names, ...richElements.names], open: open || richElements.open },
    };
  };

  if (call.form === 'element') {
    if (name !== 'FormattedMessage' && name !== 'FormattedHTMLMessage') return [];
    const [spread, ...others] = call.spreads ?? [];
    const isSpreadAlone =
      spread !== undefined && others.length === 0 && !named.has('id') && !named.has('defaultMessage');
    const place = filledWith(named.get('values'));
    if (isSpreadAlone && defined(spread, options) && !named.has('values')) place.passed.open = false;
    const descriptor = isSpreadAlone ? spread : (optionsOf(call) ?? UNKNOWN);
    return usesOfDescriptor(descriptor, name === 'FormattedMessage' ? place : { ...place, tags: undefined }, options);
  }
  const [first = UNKNOWN, values] = args;
  switch (name) {
    case 'defineMessage':
      return usesOfDescriptor(first, { offset, end }, options);
    case 'defineMessages': {
      const table = tableOf(first, options);
      return [...(table?.kind === 'record' ? table.fields.values() : [])].flatMap((descriptor) => {
        const [at = offset] = [fieldOf(descriptor, 'id'), fieldOf(descriptor, 'defaultMessage')].flatMap((text) =>
          text?.kind === 'text' && text.offset > offset && text.offset < end ? text.offset : [],
        );
        return usesOfDescriptor(descriptor, { offset: at, end }, options);
      });
    }
    case 'formatMessage':
    case '$formatMessage':
    case '$t':
      return usesOfDescriptor(first, filledWith(values), options);
    case 'formatHTMLMessage':
      return usesOfDescriptor(first, { ...filledWith(values), tags: undefined }, options);
    default:
      return [];
  }
}

function usesInFile({ path, calls }: FileCalls, options: Options, prefixOf?: PrefixOf): Use[] {
  const pathPrefix = prefixOf?.(path);
  const own = prefixOf ? { ...options, pathPrefix: pathPrefix ?? '' } : options;
  const uses = calls.flatMap((call) => usesOf(call, own));
  return prefixOf && pathPrefix === undefined
    ? uses.map((use) => ({ ...use, certain: false, unseenScope: true }))
    : uses;
}

async function adapt(project: ProjectView): Promise<Partial<Library>> {
  const setups = productCalls(project).flatMap((call) =>
    /^(?:IntlProvider|createIntl)$/.test(calleeName(call.callee)) ? (optionsOf(call) ?? []) : [],
  );
  const options = {
    idPattern: await idPatternOf(project),
    richElements: sharedNames(optionValues(setups, 'defaultRichTextElements')),
  };
  const prefixOf = await pathIdsOf(project);
  // Before version 3, tags were plain text.
  const isOld = /^[\^~]?[12]\./.test(project.dependency('react-intl') ?? '');
  const major = majorVersion(project.dependency('react-intl'));
  const hasRichElements = options.richElements.open || options.richElements.names.length > 0;
  return {
    skipsCompiling: major !== undefined && major < 8 && !hasRichElements ? 'always' : undefined,
    sourceLocale: optionText(setups, 'defaultLocale'),
    ambientValues: options.richElements.names,
    syntax: isOld ? 'icu-plain' : 'icu',
    usesIn: (file) => usesInFile(file, options, prefixOf),
  };
}

export const reactIntl = defineLibrary({
  id: 'react-intl',
  packages: { npm: ['react-intl', '@formatjs/intl', 'vue-intl', 'gatsby-plugin-intl'] },
  fileNames: 'merged',
  flatKeys: true,
  syntax: 'icu',
  interest: {
    names: new Set([
      'formatMessage',
      'formatHTMLMessage',
      '$formatMessage',
      '$t',
      'defineMessage',
      'defineMessages',
      'FormattedMessage',
      'FormattedHTMLMessage',
      'IntlProvider',
      'createIntl',
    ]),
    modules: [],
  },
  usesIn: (file) => usesInFile(file, DEFAULT_OPTIONS),
  adapt,
});
