import { optionsInFiles, optionText } from '../javascript/options.ts';
import { defineGettextLibrary, type Library, majorVersion, type ProjectView } from '../library.ts';
import { type Options, usesIn } from './uses.ts';

const DEFAULT_OPTIONS: Options = { version: 5, hashesIds: false, gettextPlurals: false };
const SETTINGS_FILE = /(?:^|\/)(?:lingui\.config\.\w+|\.linguirc(?:\.\w+)?)$/;

async function adapt(project: ProjectView): Promise<Partial<Library>> {
  const versions = ['core', 'react', 'macro', 'cli'].map((name) => majorVersion(project.dependency(`@lingui/${name}`)));
  const version = versions.find((each) => each !== undefined) ?? DEFAULT_OPTIONS.version;
  const path = project.paths.find((each) => SETTINGS_FILE.test(each));
  const settings = (path && (await project.readText(path))) || JSON.stringify(project.packageJson.lingui ?? {});
  const hasJson = /format-json|format["']?:\s?["'](?:minimal|lingui)/.test(settings);
  const hasPo = project.paths.some((each) => /\.pot?$/.test(each)) || (!hasJson && path !== undefined);
  // Generated ids came with version 4.
  const hashesIds = version >= 4 && (hasJson || !hasPo || /explicitIdAsDefault:\s?true/.test(settings));
  const options = { version, hashesIds, gettextPlurals: settings.includes('po-gettext') };
  const records = await optionsInFiles(project, SETTINGS_FILE, ['sourceLocale']);
  return {
    sourceLocale: optionText(records, 'sourceLocale') ?? /"sourceLocale":\s?"([\w-]+)"/.exec(settings)?.[1],
    keys: hashesIds ? 'ids' : 'texts',
    extractorMark({ own }) {
      if (version < 4 || hashesIds === Boolean(own?.isDefault)) return undefined;
      return hashesIds ? 'js-lingui-generated-id' : 'js-lingui-explicit-id';
    },
    usesIn: ({ calls }) => usesIn(calls, options),
  };
}

export const lingui = defineGettextLibrary({
  id: 'lingui',
  loadsSourceCatalog: true,
  packages: { npm: ['@lingui/*'] },
  formats: ['po', 'json'],
  loader: { po: 'pofile', yaml: 'js-yaml' },
  fileNames: 'merged',
  flatKeys: true,
  showsFuzzy: true,
  checksNewlines: false,
  compiledFormat: undefined,
  syntax: 'lingui',
  plurals: 'inline',
  interest: { names: new Set(['_', 't', 'useLingui', 'Trans']), modules: ['@lingui/*'] },
  usesIn: ({ calls }) => usesIn(calls, DEFAULT_OPTIONS),
  adapt,
});
