import type { Call } from '../sources/model.ts';
import { calleeName, isImportedFrom } from '../sources/values.ts';
import { passedIn } from './arguments.ts';
import { hasReceiver, isFromTranslationModule } from './javascript/receivers.ts';
import { defineGettextLibrary } from './library.ts';
import { callsFrom } from './signatures.ts';

const MODULES = ['@polingo/*'];
const TRANSLATOR = /polingo|translator|^useTranslation$|^i18n$/i;

const calls = callsFrom({
  keyIsText: true,
  countNames: ['n'],
  modules: MODULES,
  signatures: {
    t: ['key', 'values'],
    tp: ['context', 'key', 'values'],
    tn: ['key', 'plural', 'count', 'values'],
    tnp: ['context', 'key', 'plural', 'count', 'values'],
    Trans: { named: { message: 'key', context: 'context', plural: 'plural', count: 'count', values: 'values' } },
  },
  binding({ form, callee, args, named }) {
    // In Vue the component may be registered for the whole app.
    if (calleeName(callee) === 'Trans')
      return form === 'element' && (isImportedFrom(callee, MODULES) || named.has('message')) ? 'certain' : undefined;
    if (form !== 'function') return undefined;
    if (isImportedFrom(callee, MODULES) || hasReceiver(callee, TRANSLATOR) || isFromTranslationModule(callee))
      return 'certain';
    return args.length > 0 ? 'possible' : undefined;
  },
});

/** With no `components`, tags are shown as text. */
function tagsOf({ named, open }: Call) {
  if (!named.has('components')) return undefined;
  const components = passedIn(named.get('components'));
  return { names: components.names, open: components.open || open };
}

export const polingo = defineGettextLibrary({
  id: 'polingo',
  packages: { npm: MODULES },
  loader: { po: 'lenient', yaml: 'js-yaml' },
  inheritsFromParent: false,
  showsFuzzy: true,
  obsoleteFlag: 'obsolete',
  compiledFormat: 'polingo-json',
  syntax: 'polingo',
  plurals: 'own-table',
  countNames: ['n'],
  interest: calls.interest,
  usesIn: (file) =>
    file.calls.flatMap((call) =>
      calls.usesIn({ ...file, calls: [call] }).map((use) => ({ ...use, tags: tagsOf(call) })),
    ),
});
