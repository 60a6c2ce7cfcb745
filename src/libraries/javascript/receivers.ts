import type { Reference } from '../../sources/model.ts';
import { textOf } from '../../sources/values.ts';
import { isOwnModule } from './callees.ts';

/**
 * Every name by which the object of a method is known: its module, the members and texts on the way to it, and what
 * it is called here. For `this.get('l10n').t` these are `this`, `get` and `l10n`.
 */
function receiverNames({ origin, steps, written }: Reference): string[] {
  const onTheWay = steps
    .slice(0, -1)
    .flatMap((step) => (step.kind === 'member' ? [step.name] : step.args.flatMap((arg) => textOf(arg) ?? [])));
  const source = origin.kind === 'import' ? origin.module : 'name' in origin ? origin.name : undefined;
  const type = origin.kind === 'parameter' ? origin.type : undefined;
  const named = steps.length > 0 ? [source, type].flatMap((name) => name ?? []) : [];
  return [...named, ...onTheWay, ...written.split('.').slice(0, -1)];
}

export const hasReceiver = (callee: Reference, name: RegExp): boolean =>
  receiverNames(callee).some((each) => name.test(each));

/** The callee is a name that the file does not declare. */
export const isGlobalName = ({ origin, steps }: Reference): boolean => origin.kind === 'global' && steps.length === 1;

export const isOwnMethod = ({ origin, steps }: Reference): boolean => origin.kind === 'this' && steps.length === 1;

/** The callee is an export of the project's own module for translation, such as `../i18n` or `$lib/locales`. */
export const isFromTranslationModule = ({ origin, steps }: Reference): boolean =>
  origin.kind === 'import' &&
  steps.every((step) => step.kind === 'member') &&
  isOwnModule(origin.module) &&
  /(?:i18n|l10n|intl|locales?|lang|translations?|gettext)(?:\/index)?(?:\.\w+)?$/i.test(origin.module);
