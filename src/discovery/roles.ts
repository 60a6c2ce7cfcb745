import { getOrCreate } from '../support/collections.ts';
import { folderOf, isWithin, nameOf, relativeTo } from '../support/paths.ts';
import { ignoreRules } from '../tree/listing.ts';
import { isManifest } from './packages.ts';

/** `checked` files give findings. `silent` ones give none, yet a key that they name is no orphan. */
export type Role = 'checked' | 'silent' | 'skipped';

/** The globs that a configuration gives for one folder. */
export interface PathFilter {
  root: string;
  sources?: readonly string[];
  ignore?: readonly string[];
}

const NEVER_OURS =
  /^(?:node_modules|bower_components|jspm_packages|site-packages|__pycache__|venv|_build|storybook-static|\.(?!storybook$|vitepress$|vuepress$|server$|client$).+)$/;
/** Output where it lies beside a manifest; elsewhere these are ordinary names. */
const OUTPUT = /^(?:dist|build|out|coverage|deps|vendor|target|tmp)$/;
const SERVED = /^(?:public|static|assets|www|priv)$/;
const SILENT_FOLDER =
  /^(?:tests?|specs?|e2e(?:-tests?)?|cypress|playwright|step_definitions|mirage|fixtures?|testdata|test[-_](?:data|utils|helpers|fixtures)|stories|\.storybook|mocks|__\w+__|vendor(?:ed|s)?|(?:third|3rd)[-_]?party|dist)$/i;
const SILENT_PATHS = [
  /(?:^|\/)features\/support$/,
  // A library that was copied in.
  /[a-z][-_@]v?\d+[.-]\d+[.-]\d+$/i,
  /(?:^|\/)(?:static|public|assets)\/(?:js\/|javascripts\/)?libs$/,
  // A manual's samples, theme and settings, and the texts of an installer's package, are no part of the product.
  /(?:^|[/_-])docs?\/(?:examples?|samples?|snippets|_themes?|_templates)$/,
  /(?:^|\/)\.v(?:ite|ue)press\/configs?$/,
  /(?:^|\/)(?:debian\/po|winget)$/,
  // What a generator copies into other projects, and Unicode's data on each locale.
  /(?:^|\/)generators\/(?:[^/]+\/)*templates$|\{\{cookiecutter/,
  /(?:^|\/)cldr(?:-data)?$/,
];
const SILENT_FILE =
  /[._-](?:test|spec)\.\w+$|\.(?:stories|story|cy|e2e)\.\w+$|^(?:test_.*|tests|conftest)\.py$|Test\.php$|_SUITE\.erl$/;
/** The files of a Rails application that is yet to be generated. */
const APPLICATION_TEMPLATE = /(?:^|\/)templates\/app\/.+\.e?rb$/;
const GENERATED_FILE = /[.-](?:min|bundle|chunk)\.[cm]?js$|\.d\.[cm]?ts$/;

/** Says of each path what part it plays. Folders above `directory` do not count, so a project may lie in `fixtures/`. */
export async function pathRoles(
  paths: readonly string[],
  directory: string,
  filters: readonly PathFilter[],
  ignoreFile: string | undefined,
): Promise<{ roleOf(path: string): Role; isIgnored(path: string): boolean; isSource(path: string): boolean }> {
  const manifestFolders = new Set(['', directory, ...paths.filter(isManifest).map(folderOf)]);
  const named = [directory, ...filters.map(({ root }) => root)];
  const folderRoles = new Map<string, Role>();

  function folderRole(folder: string): Role {
    return getOrCreate(folderRoles, folder, () => {
      if (named.includes(folder) || folder === '') return 'checked';
      const parent = folderOf(folder);
      const name = nameOf(folder);
      const isOutput = OUTPUT.test(name) && (manifestFolders.has(parent) || SERVED.test(nameOf(parent)));
      if (folderRole(parent) === 'skipped' || NEVER_OURS.test(name) || isOutput) return 'skipped';
      const isSilent = SILENT_FOLDER.test(name) || SILENT_PATHS.some((path) => path.test(folder));
      return isSilent ? 'silent' : folderRole(parent);
    });
  }

  const ignoring = await Promise.all(filters.map(({ root, ignore }) => globMatcher(root, ignore)));
  const selecting = await Promise.all(filters.map(({ root, sources }) => globMatcher(root, sources)));
  const listed = ignoreFile === undefined ? undefined : ignoreRules(ignoreFile);
  const isIgnored = (path: string) =>
    ignoring.some((matches) => matches?.(path)) ||
    (listed !== undefined && isWithin(directory, path) && listed.ignores(relativeTo(directory, path)));

  return {
    isIgnored,
    isSource: (path) =>
      selecting.findLast((matches, index) => matches && isWithin(filters[index]?.root ?? '', path))?.(path) ?? true,
    roleOf(path) {
      const role = folderRole(folderOf(path));
      if (role === 'skipped' || GENERATED_FILE.test(path)) return 'skipped';
      return SILENT_FILE.test(nameOf(path)) || APPLICATION_TEMPLATE.test(path) || isIgnored(path) ? 'silent' : role;
    },
  };
}

/** A glob that names a folder takes in all that is below it, and one that begins with `!` makes an exception. */
async function globMatcher(
  root: string,
  globs: readonly string[] | undefined,
): Promise<((path: string) => boolean) | undefined> {
  if (!globs?.length) return undefined;
  const { default: picomatch } = await import('picomatch');
  const compile = (list: readonly string[]) =>
    picomatch(
      list
        // Route folders such as (shop) are names, not groups.
        .map((glob) => glob.replace(/^\.\/|\/$/g, '').replace(/(^|\/)\(([^/|()]*)\)/g, '$1\\($2\\)'))
        .flatMap((glob) => (glob === '' || glob === '.' ? ['**'] : [glob, `${glob}/**`])),
      { dot: true },
    );
  const wanted = globs.filter((glob) => !glob.startsWith('!'));
  const matches = compile(wanted.length ? wanted : ['**']);
  const excepts = compile(globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
  return (path) => isWithin(root, path) && matches(relativeTo(root, path)) && !excepts(relativeTo(root, path));
}
