import type { Call, Value } from '../../sources/model.ts';
import { fieldOf, textOf, UNKNOWN } from '../../sources/values.ts';
import type { Use } from '../use.ts';
import { domainValue, messageUses } from './macros.ts';
import type { Setup } from './setup.ts';

const isInspectedModule = (value: Value | undefined): boolean => {
  const [name, call] = value?.kind === 'reference' ? value.steps : [];
  const [argument] = call?.kind === 'call' ? call.args : [];
  return (
    name?.kind === 'member' &&
    name.name === 'inspect' &&
    argument?.kind === 'reference' &&
    argument.written === '__MODULE__'
  );
};

/** Where the sigil's message is, after the module's options and then each letter. */
function placeOf(options: Value | undefined, letters: string): { domain?: Value; context?: Value; isKnown: boolean } {
  const sigils = options?.kind === 'record' ? options.fields.get('sigils') : options && UNKNOWN;
  const modifiers = fieldOf(sigils, 'modifiers');
  const layers = [
    ...(sigils ? [sigils] : []),
    ...Array.from(letters.replaceAll('N', ''), (letter) => fieldOf(modifiers, letter)),
  ];
  // A letter that names a module can rewrite anything.
  if (layers.some((layer) => layer?.kind !== 'record')) return { domain: UNKNOWN, context: UNKNOWN, isKnown: false };
  const last = (name: string) => layers.map((layer) => fieldOf(layer, name)).findLast(Boolean);
  return { domain: last('domain'), context: last('context'), isKnown: true };
}

/** GettextSigils' `~t`, as the `dpgettext` or `dpngettext` that it expands to. */
export function sigilUses(call: Call, path: string, setup: Setup): Use[] {
  const [template, modifiers] = call.args;
  if (template?.kind !== 'template') return [];
  const letters = textOf(modifiers) ?? '';
  const text = template.parts.map((part) => (typeof part === 'string' ? part : `%{${part.name}}`)).join('');
  const id: Value = { kind: 'text', text, offset: call.offset };
  const fields = new Map(
    template.parts.flatMap((part) => (typeof part === 'string' ? [] : [[part.name ?? '', part.value] as const])),
  );
  const values: Value = { kind: 'record', fields, open: false };

  const { module, usages } = setup.usagesAt('GettextSigils', call, path);
  const resolved = (value: Value | undefined): Value =>
    isInspectedModule(value) && module ? { kind: 'text', text: module, offset: call.offset } : domainValue(value);
  const readings = (usages.length > 0 ? usages.map(({ options }) => options) : [UNKNOWN]).flatMap((options) => {
    const { domain, context, isKnown } = placeOf(options, letters);
    const place = [resolved(domain), resolved(context)];
    return letters.includes('N')
      ? messageUses(
          { ...call, args: [...place, id, id, UNKNOWN, values] },
          ['domain', 'context', 'key', 'plural', 'count', 'values'],
          setup,
          isKnown,
        )
      : messageUses({ ...call, args: [...place, id, values] }, ['domain', 'context', 'key', 'values'], setup, isKnown);
  });
  return agreed(readings);
}

/** One use where all the readings of a call agree; else each of them, as a possible one. */
export function agreed(readings: Use[]): Use[] {
  const distinct = new Map(readings.map((use) => [JSON.stringify([use.namespaces, use.context, use.key]), use]));
  return [...distinct.values()].map((use) => (distinct.size === 1 ? use : { ...use, certain: false }));
}
