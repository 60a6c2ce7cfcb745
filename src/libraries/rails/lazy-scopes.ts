import type { Call } from '../../sources/model.ts';
import { folderOf, nameOf } from '../../support/paths.ts';
import type { ProjectView } from '../library.ts';

/** Where a file's own path does not settle its lazy keys. */
export interface Unsettled {
  /** Controllers, mailers and components, by their path. */
  classes: ReadonlySet<string>;
  /** The project's helpers that hand their block to a partial. */
  helpers: ReadonlySet<string>;
  /** Classes that have a `t` of their own, by their path. */
  wrappers: ReadonlySet<string>;
}

const VIEW = /(?:^|\/)views\/(.+)$/;
const CLASS = /(?:^|\/)(controllers|mailers|components)\/(.+)$/;
/** An engine adds such a folder, or one inside it, to the paths that Rails searches. */
const ELSEWHERE = /(?:^|\/)lib\/(?:views|controllers|mailers|components)\//;
/** While a partial or a layout yields, it is the view whose path counts. A component leaves the caller's in force. */
const YIELDS_TO_BLOCK = /^(?:\w+\.)?render\b(?![\s(]*(?:::)?[A-Z])/;
/** It runs in whichever view calls it. */
const KEPT_BLOCK = /^(?:->|(?:lambda|proc|Proc\.new)\b)/;
const HELPER = /(?:^|\/)helpers\/.+\.rb$/;

const runsElsewhere = (head: string, { helpers }: Unsettled): boolean =>
  YIELDS_TO_BLOCK.test(head) || KEPT_BLOCK.test(head) || helpers.has(/^(?:\w+\.)?(\w*)/.exec(head)?.[1] ?? '');

const withoutExtensions = (path: string): string => path.replace(/\.[^/]*$/, '');

/** What stands before a key that begins with a dot, in the order tried. Undefined where only the run can tell. */
export function lazyScopes(path: string, call: Call, unsettled: Unsettled): string[] | undefined {
  const under = call.under ?? [];
  if (ELSEWHERE.test(path) || under.some((head) => runsElsewhere(head, unsettled))) return undefined;
  const view = VIEW.exec(path)?.[1];
  if (view) return path.endsWith('.rb') ? undefined : [withoutExtensions(view).replace(/\/_?/g, '.')];
  const owner = classAt(path);
  if (!owner || unsettled.classes.has(owner.scope)) return undefined;
  if (owner.folder === 'components') return [owner.scope];
  const action = actionOf(call);
  return action === undefined ? undefined : [`${owner.scope}.${action}`, owner.scope];
}

/** The public method that a call is in. A callback or a private method runs under the name of whichever action called it. */
export function actionOf({ enclosing = [], under = [] }: Call): string | undefined {
  const method = enclosing.at(-1) ?? '';
  return /^[a-z_]/.test(method) && !under.includes('private') ? method : undefined;
}

export function classAt(path: string): { folder: string; scope: string } | undefined {
  const [, folder, rest] = CLASS.exec(path) ?? [];
  if (!folder || !rest || /(?:^|\/)(?:concerns\/|(?:application|base)_(?:controller|mailer|component)\.)/.test(rest))
    return undefined;
  const steps = withoutExtensions(rest).split('/');
  if (folder === 'controllers' && !rest.endsWith('_controller.rb')) return undefined;
  // A component's template may lie in a folder of the component's name.
  if (folder === 'components' && !path.endsWith('.rb') && steps.at(-1) === steps.at(-2)) steps.pop();
  return { folder, scope: steps.join('.').replace(/_controller$/, '') };
}

const squeezed = (name: string): string => name.replace(/_|controller$/gi, '').toLowerCase();

export const unsettledIn = async (project: ProjectView): Promise<Unsettled> => ({
  classes: await unsettledClasses(project),
  helpers: await yieldingHelpers(project),
  wrappers: await wrappingClasses(project),
});

const OWN_T = /^[ \t]*(?:def t\b(?![?!=])|delegate :t\b(?!.*to: :?(?:helpers|I18n)\b))/m;

async function wrappingClasses(project: ProjectView): Promise<Set<string>> {
  const wrappers = new Set<string>();
  for (const path of project.paths.filter((one) => one.endsWith('.rb') && CLASS.test(one))) {
    const scope = OWN_T.test((await project.readText(path)) ?? '') ? classAt(path)?.scope : undefined;
    if (scope !== undefined) wrappers.add(scope);
  }
  return wrappers;
}

async function yieldingHelpers(project: ProjectView): Promise<Set<string>> {
  const texts = await Promise.all(
    project.paths.filter((path) => HELPER.test(path)).map((path) => project.readText(path)),
  );
  const methods = texts.flatMap((text) => text?.split(/\bdef /).slice(1) ?? []);
  return new Set(
    methods
      .filter((method) => /\brender\b/.test(method) && /\byield\b|[(,] ?&/.test(method))
      .flatMap((method) => /^\w+/.exec(method)?.[0] ?? []),
  );
}

/** A class that others inherit from runs under their paths, and a component may have translations of its own. */
async function unsettledClasses(project: ProjectView): Promise<Set<string>> {
  const classes = project.paths.filter((path) => path.endsWith('.rb') && CLASS.test(path));
  const parents = new Set<string>();
  for (const path of classes) {
    const parent = /^[ \t]*class +[\w:]+ *< *(?:::)?([\w:]+)/m.exec((await project.readText(path)) ?? '')?.[1] ?? '';
    const name = squeezed(parent).replaceAll('::', '.');
    // Ruby looks for it in each module around the class.
    const steps = squeezed(withoutExtensions(CLASS.exec(path)?.[2] ?? '')).split('/');
    const own = steps.join('.');
    for (const depth of steps.keys()) {
      const candidate = [...steps.slice(0, depth), name].join('.');
      if (candidate !== own) parents.add(candidate);
    }
  }
  const sidecars = project.paths.filter((path) => /\.ya?ml$/.test(path) && CLASS.test(path));
  const scopes = classes.flatMap((path) => classAt(path)?.scope ?? []);
  return new Set([
    ...scopes.filter((scope) => parents.has(squeezed(scope))),
    ...sidecars.flatMap((path) =>
      [path, `${folderOf(path)}.${nameOf(path)}`].flatMap((each) => classAt(each)?.scope ?? []),
    ),
  ]);
}
