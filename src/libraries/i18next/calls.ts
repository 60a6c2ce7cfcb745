import type { Call, Value } from '../../sources/model.ts';
import { alternativesOf, isAbsent, textOf } from '../../sources/values.ts';
import { mergePassed, passedByName, passedIn } from '../arguments.ts';
import type { Use } from '../use.ts';
import { type Request, usesFor } from './lookup.ts';
import type { Options } from './options.ts';
import type { Translator } from './translators.ts';

const isOn = (value: Value | undefined): boolean => value !== undefined && !(value.kind === 'constant' && !value.value);

/** What the options of a call say, besides where its key is. */
export function detailsOf(settings: Request['settings'], open: boolean, options: Options): Request['details'] {
  const forms = [...settings].flatMap(([name, value]) => {
    const form =
      name.startsWith(`defaultValue${options.pluralSeparator}`) &&
      name.slice('defaultValue'.length + options.pluralSeparator.length);
    return form ? [[form, textOf(value) ?? ''] as const] : [];
  });
  const defaultValue = settings.get('defaultValue');
  const replace = settings.get('replace');
  const isFilledElsewhere = ['interpolation', 'skipInterpolation', 'postProcess', 'sprintf'].some((name) => {
    const value = settings.get(name);
    return value && !(name === 'interpolation' && value.kind === 'record' && !value.fields.has('prefix'));
  });
  return {
    own:
      isAbsent(defaultValue) && forms.length === 0
        ? undefined
        : {
            text: textOf(defaultValue),
            isDefault: true,
            ...(forms.length > 0 && { forms: Object.fromEntries(forms) }),
          },
    counts: !isAbsent(settings.get('count')) || open,
    passed: mergePassed(
      passedByName(settings, open || isFilledElsewhere || options.hasUnknownValues),
      passedIn(replace?.kind === 'text' ? undefined : replace),
    ),
    takesGroup:
      open || options.returnsObjects || isOn(settings.get('returnObjects')) || settings.has('joinArrays')
        ? 'maybe'
        : undefined,
  };
}

/** A second argument that cannot be followed may be a default text, unless its name says otherwise. */
const isNamedAsOptions = (value: Value | undefined): boolean =>
  value?.kind === 'reference' &&
  /(?:opt(?:ion)?s|values|param(?:eter)?s|var(?:iable)?s|args|props|data|replacements)$/i.test(value.written);

/** `t(key, options)`, `t(key, default)` or `t(key, default, options)`. */
export function usesOfCall(call: Call, translator: Translator, options: Options, asks = false): Use[] {
  const [key, second, third] = call.args;
  const isDefault =
    third !== undefined ||
    (second && alternativesOf(second).some(({ kind }) => kind === 'text' || kind === 'template'));
  const given = isDefault ? third : second;
  const settings = new Map(given?.kind === 'record' ? given.fields : []);
  if (isDefault && second && !settings.has('defaultValue')) settings.set('defaultValue', second);
  const isOpaque = !isAbsent(given) && given?.kind !== 'record' && given?.kind !== 'constant';
  const open = call.open || isOpaque || (given?.kind === 'record' && given.open);
  const details: Request['details'] = asks
    ? { asks, takesGroup: 'maybe' as const }
    : detailsOf(settings, open, options);
  if (isOpaque && !asks && given === second && !isNamedAsOptions(given)) details.own = { isDefault: true };
  if (call.formattedWith && details.passed) details.passed = { ...details.passed, open: true };
  return usesFor(
    { call, translator, key: key ?? (call.open ? { kind: 'unknown' } : undefined), settings, open, details },
    options,
  );
}
