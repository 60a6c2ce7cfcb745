import type { Message, ResolvedUse } from '../../facts/model.ts';
import { unique } from '../../support/collections.ts';
import { escapeRegExp } from '../../support/patterns.ts';
import { listed, quoted } from '../../support/wording.ts';
import { syntaxFor } from '../../syntax/index.ts';
import { allParts, COUNT, type Part } from '../../syntax/model.ts';
import { isAmong } from '../messages/calls.ts';
import { isOptional } from '../messages/optional-values.ts';
import { sourceOf } from '../messages/readings.ts';
import { placeholdersIn } from '../messages/wordings.ts';
import type { Rule } from '../rule.ts';
import { isUnfilledOnPurpose } from './unfilled-on-purpose.ts';

export const missingInterpolation: Rule = {
  id: 'missing-interpolation',
  category: 'Code',
  severity: 'warning',
  summary: 'A call passes no value for a placeholder of its message.',
  remedy: 'Pass the value under the name that the message uses, or take the placeholder out of the message.',
  *check({ uses }) {
    for (const resolved of uses) {
      const { use, file, library, messages } = resolved;
      const { passed } = use;
      if (!passed || passed.open || !use.certain || use.dynamic || use.asks) continue;
      // A call that may take a group gets a plural's forms as they are, but a plain text filled.
      if (use.takesGroup === true || (use.takesGroup && !use.counts && messages.some(({ plural }) => plural))) continue;
      const given = [
        ...passed.names,
        ...(library.ambientValues ?? []),
        ...(use.counts && !use.withholdsCount ? library.countNames : []),
      ];
      // Of several messages, such as those of a context, the call may get any: only what all of them need is sure.
      const [needed = new Map<string, string>(), ...others] = partsAskedFor(resolved).map(valuesIn);
      const [message] = messages;
      const missing = [...needed]
        .filter(([name]) => !isAmong(given, name) && others.every((other) => other.has(name)))
        .filter(([name]) => !(library.fillsFromKeys && message && isOptional(sourceOf(message, resolved.set), name)));
      if (missing.length === 0) continue;
      const written = unique(missing.map(([, spelt]) => spelt));
      const key = message?.key ?? use.key;
      const source = message?.forms.at(-1)?.text ?? use.own?.text;
      const isShownOnPurpose =
        passed.names.length === 0 && written.every((spelt) => isUnfilledOnPurpose(spelt, source ?? '', resolved));
      yield {
        severity: isShownOnPurpose ? 'info' : undefined,
        file,
        offset: use.offset,
        key,
        context: message?.context ?? use.context ?? undefined,
        namespace: message?.catalog.namespace,
        message: `The call passes no value for ${listed(written)} in ${quoted(key)}, so users will see a gap or the placeholder.`,
        help: `Pass ${listed(missing.map(([name]) => (/^\d+$/.test(name) ? `value ${name}` : name)))}, or change the message.`,
        faults: missing.map(([name]) => `unfilled:${name}`),
        source,
        marks: written,
      };
    }
  },
};

/** The parts of each message that the call may show: the catalog's, else its own text. */
function partsAskedFor({ use, file, set, library, messages }: ResolvedUse): (readonly Part[])[] {
  const call = file.text.slice(use.offset, use.end);
  const partsOf = (message: Message) => {
    const owner = [set, ...set.related].find((one) => one.messages.get(message.id) === message) ?? set;
    const { texts } = sourceOf(message, owner);
    // With no count, a call gets the text that has no suffix, or a gettext entry's singular.
    const singular = texts.filter(({ form }) => form.name === '' || (form.name === '0' && message.entry));
    return (use.counts || singular.length === 0 ? texts : singular).flatMap(({ parsed }) =>
      partsReached(parsed.parts, call),
    );
  };
  if (messages.length > 0) return messages.map(partsOf);
  const texts = [use.own?.text, use.own?.plural, ...Object.values(use.own?.forms ?? {})].flatMap((text) => text ?? []);
  const { parse } = syntaxFor(library.syntax, texts, use.flags, library.syntaxOptions);
  return [texts.flatMap((text) => allParts(parse(text).parts))];
}

/** A call that writes out `count: 1` never gets to the other branches. */
function partsReached(parts: readonly Part[], call: string): Part[] {
  return parts.flatMap((part): Part | Part[] => {
    if (typeof part === 'string' || part.kind !== 'choice') return part;
    const isOne =
      part.by === 'plural' && new RegExp(`\\b${escapeRegExp(part.name)}(?:: ?|=)1(?:\\s*[,})]| \\w)`).test(call);
    const singular = isOne
      ? ['=1', 'one'].flatMap((wanted) => part.branches.filter(({ selector }) => selector === wanted))
      : [];
    const branches = singular.length > 0 ? singular.slice(0, 1) : part.branches;
    return [part, ...branches.flatMap((branch) => partsReached(branch.parts, call))];
  });
}

/** Each value's name, and how the message writes it. */
function valuesIn(parts: readonly Part[]): Map<string, string> {
  // The block around a message with slots fills it, not the call.
  if (placeholdersIn(parts).some(({ type }) => type === 'slot')) return new Map();
  return new Map(
    parts.flatMap((part) => {
      if (typeof part === 'string' || part.kind === 'link' || part.name === COUNT) return [];
      return [[part.name, part.kind === 'choice' || part.written === '#' ? `{${part.name}}` : part.written] as const];
    }),
  );
}
