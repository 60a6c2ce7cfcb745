import type { Call, Hole, Value } from '../../sources/model.ts';
import { concatenate, fieldOf, isAbsent, isImportedFrom, textOf, UNKNOWN } from '../../sources/values.ts';
import { passedIn } from '../arguments.ts';
import { withFallbacks } from '../javascript/callees.ts';
import type { Use } from '../use.ts';
import { detailsOf } from './calls.ts';
import { usesFor } from './lookup.ts';
import type { Options } from './options.ts';
import { MODULES, PLAIN, translatorOf, UNSEEN } from './translators.ts';

const text = (value: string): Value => ({ kind: 'text', text: value, offset: 0 });

/** Children as react-i18next's `nodesToString` writes them. */
function serialised(children: readonly Hole[], options: Options): Value {
  return concatenate(
    children.map(({ value }, index) => serialisedChild(value, index, options)),
    0,
  );
}

function serialisedChild(child: Value, index: number, options: Options): Value {
  switch (child.kind) {
    case 'text':
    case 'template':
      return child;
    case 'constant':
      return text('');
    case 'choice':
      return { ...child, options: child.options.map((option) => serialisedChild(option, index, options)) };
    case 'record': {
      const format = child.fields.get('format');
      const [name, ...others] = [...child.fields.keys()].filter((field) => field !== 'format');
      if (others.length > 0) return text('');
      if (name === undefined) return text(format ? '{{format}}' : '');
      return concatenate([text(`{{${name}`), ...(format ? [text(', '), format] : []), text('}}')], 0);
    }
    case 'element': {
      const { callee, named, open, children = [] } = child.call;
      const hasProps = open || [...named.keys()].some((name) => name !== 'key' && name !== 'ref');
      const isPlain = !hasProps && options.keptElements.includes(callee.written);
      if (children.length === 0 && isPlain) return text(`<${callee.written}/>`);
      if (named.has('i18nIsDynamicList')) return text(`<${index}></${index}>`);
      const holdsText =
        children.length === 1 && children[0]?.value.kind !== 'element' && children[0]?.value.kind !== 'record';
      const tag = isPlain && (options.keepsNested || holdsText) ? callee.written : index;
      return concatenate([text(`<${tag}>`), serialised(children, options), text(`</${tag}>`)], 0);
    }
    default:
      return UNKNOWN;
  }
}

/** The `{{ name }}` children, and the positions that a numbered tag can name, at every depth. */
function gather(children: readonly Hole[], values: Map<string, Value>, tags: Set<string>): void {
  for (const [index, { value }] of children.entries()) {
    tags.add(String(index));
    if (value.kind === 'record') for (const [name, field] of value.fields) values.set(name, field);
    else if (value.kind === 'element') gather(value.call.children ?? [], values, tags);
  }
}

/** The tags for which `components` holds a `<br />`. */
function lineBreaksIn(components: Value | undefined): string[] {
  const entries =
    components?.kind === 'list' ? components.items.entries() : components?.kind === 'record' ? components.fields : [];
  return [...entries].flatMap(([name, value]) =>
    value.kind === 'element' && value.call.callee.written === 'br' ? String(name) : [],
  );
}

/** The result of a `t`, or a component that brings a text of its own. */
function isTranslated(child: Value | undefined, options: Options): boolean {
  if (child?.kind === 'choice') return child.options.every((option) => isTranslated(option, options));
  if (child?.kind === 'element') return /^[A-Z]/.test(child.call.callee.written) && !child.call.children?.length;
  if (child?.kind !== 'reference' || child.steps.at(-1)?.kind !== 'call') return false;
  const callee = { ...child, steps: child.steps.slice(0, -1), written: child.written.replace(/\(\)$/, '') };
  return translatorOf(callee, options) !== undefined;
}

const SHORTEST_LISTING = 20;

/** A file of nothing but `<Trans defaults="…" />` is never rendered: it shows the extractor the texts of other code. */
export const isListing = (calls: readonly Call[]): boolean =>
  calls.length >= SHORTEST_LISTING &&
  calls.every(
    ({ form, named, children }) => form === 'element' && named.size === 1 && named.has('defaults') && !children?.length,
  );

export function usesOfTrans(call: Call, options: Options): Use[] {
  const { named, children = [] } = call;
  const t = named.get('t');
  const isWrapper = !isImportedFrom(call.callee, MODULES);
  const fromT = t && t.kind === 'reference' ? translatorOf(t, options) : undefined;
  const translator = isWrapper || call.open ? UNSEEN : isAbsent(t) ? PLAIN : (fromT ?? UNSEEN);

  const settings = new Map<string, Value>();
  const tags = new Set(options.keptElements);
  gather(children, settings, tags);
  let open = call.open;
  for (const given of [named.get('tOptions'), named.get('values')]) {
    if (given?.kind === 'record') for (const [name, value] of given.fields) settings.set(name, value);
    open ||= passedIn(given).open;
  }
  for (const name of ['count', 'context', 'ns']) {
    const value = named.get(name);
    if (value) settings.set(name, value);
  }

  const components = passedIn(named.get('components'));
  const details = {
    ...detailsOf(settings, open, options),
    tags: {
      names: [...tags, ...components.names],
      lineBreaks: lineBreaksIn(named.get('components')),
      open: components.open || call.open || isWrapper || options.hasDefaultComponents,
      hasComponents: named.has('components') || children.length > 0 || call.open || isWrapper,
    },
  };
  const defaults = named.get('defaults') ?? fieldOf(named.get('tOptions'), 'defaultValue');
  const written = children.length > 0 ? serialised(children, options) : undefined;
  const shown = defaults ?? written;
  const key = named.get('i18nKey');
  const request = { call, translator, settings, open: false, details };
  if (key) {
    if (shown) details.own = { ...details.own, text: textOf(shown), isDefault: true };
    return usesFor({ ...request, key }, options);
  }

  if (options.hashesTransKeys || (!written && !defaults))
    return call.open || shown ? usesFor({ ...request, key: UNKNOWN }, options) : [];
  // `<Trans>{t('terms')}</Trans>` only renders the tags of a text that is translated already.
  if (!defaults && children.length === 1 && isTranslated(children[0]?.value, options)) return [];
  const usesOfText = (value: Value | undefined) => usesFor({ ...request, key: value, isText: true }, options);
  const uses = usesOfText(written ?? defaults);
  // Other versions keep a nested <strong> where this one numbers it, or the reverse. Of a line break in an
  // attribute, Babel makes a space, while TypeScript and esbuild leave it.
  const other = written
    ? textOf(serialised(children, { ...options, keepsNested: !options.keepsNested }))
    : textOf(defaults)?.replace(/\r?\n\s+/g, ' ');
  const [first, ...rest] = uses;
  if (!first || other === undefined || other === textOf(written ?? defaults)) return uses;
  return withFallbacks(first, [...rest, ...usesOfText(text(other))]);
}
