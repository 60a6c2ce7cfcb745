import type { Call, Value } from '../../sources/model.ts';
import { fieldOf, textOf, UNKNOWN } from '../../sources/values.ts';
import type { Use } from '../use.ts';
import { domainValue, messageUses } from './macros.ts';
import type { Setup } from './setup.ts';
import { agreed } from './sigils.ts';

export const MAPPERS = ['gettext_mapper', 'lgettext_mapper'];

/** GettextMapper's maps of locales to texts. Around a gettext call it adds nothing: that call is a use itself. */
export function mapperUses(call: Call, path: string, setup: Setup): Use[] {
  const [map, options] = call.args;
  const texts = map?.kind === 'record' && !map.open ? map.fields : undefined;
  const id = fieldOf(options, 'msgid') ?? fieldOf(map, setup.defaultLocale ?? 'en');
  if (!id && !texts) return [];

  const { usages } = setup.usagesAt('GettextMapper', call, path);
  const given = fieldOf(options, 'domain');
  const domains = given
    ? [given]
    : usages.length > 0
      ? usages.map((usage) => fieldOf(usage.options, 'domain'))
      : [UNKNOWN];
  // A map with no text for the default locale has no message, and is still checked for its locales.
  const key = id ?? [...(texts?.values() ?? [])][0] ?? UNKNOWN;
  const bound = id !== undefined && call.callee.origin.kind !== 'local';
  const uses = domains.flatMap((domain) =>
    messageUses({ ...call, args: [domainValue(domain), key] }, ['domain', 'key'], setup, bound),
  );
  return agreed(uses).map((use, index) => ({
    ...use,
    flags: undefined,
    inline: texts && index === 0 ? inlineOf(texts, call, setup) : undefined,
  }));
}

function inlineOf(texts: ReadonlyMap<string, Value>, call: Call, { supportedLocales }: Setup): Use['inline'] {
  return {
    texts: Array.from(texts, ([locale, value]) => ({
      locale,
      text: textOf(value),
      offset: value.kind === 'text' ? value.offset : call.offset,
    })),
    required: supportedLocales === null ? [...texts.keys()] : supportedLocales,
  };
}
