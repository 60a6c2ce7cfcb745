import type { Value } from '../../sources/model.ts';
import { folderOf } from '../../support/paths.ts';
import type { ProjectView } from '../library.ts';
import { BUILD_SETTINGS } from './ids.ts';

// babel-plugin-react-intl-auto names a message by the path of its file and its name in `defineMessages`.

/** What stands before the names of a file's messages. Undefined where the plugin's options are not understood. */
export type PrefixOf = (path: string) => string | undefined;

const PLUGIN = /["'](?:babel-plugin-)?react-intl-auto["'](?!\s*:)(?:\s*,\s*(\{[^{}]{0,1000}\}|\w))?/;
const KNOWN_OPTION = /["']?(removePrefix|filebase|extractComments|useKey)["']?\s*:\s*(true|false|["'][\w./-]*["'])/g;

/** Undefined where the project does not have the plugin. */
export async function pathIdsOf(project: ProjectView): Promise<PrefixOf | undefined> {
  for (const path of project.paths.filter((each) => BUILD_SETTINGS.test(each))) {
    const setup = PLUGIN.exec((await project.readText(path)) ?? '');
    if (setup) return prefixesFor(setup[1] ?? '');
  }
  return project.dependency('babel-plugin-react-intl-auto') === undefined ? undefined : () => undefined;
}

function prefixesFor(written: string): PrefixOf {
  if (/\w/.test(written.replace(KNOWN_OPTION, ''))) return () => undefined;
  const options = new Map([...written.matchAll(KNOWN_OPTION)].map(([, name, value]) => [name, value]));
  const removePrefix = options.get('removePrefix') ?? 'false';
  if (removePrefix === 'true') return () => '';
  const removed = removePrefix === 'false' ? '' : removePrefix.replace(/["'/]/g, '');
  return (path) => {
    const place = options.get('filebase') === 'true' ? path.replace(/\..*/, '') : folderOf(path);
    const dotted = place.replaceAll('/', '.');
    const kept = dotted.startsWith(removed) ? dotted.slice(removed.length).replace(/^\./, '') : dotted;
    return kept && `${kept}.`;
  };
}

/** The argument of `defineMessages` as the plugin rewrites it. */
export function withIds(table: Value | undefined, prefix: string): Value | undefined {
  if (table?.kind !== 'record') return table;
  const described = [...table.fields].map(([name, given]): [string, Value] => {
    const id: [string, Value] = ['id', { kind: 'text', text: prefix + name, offset: 0 }];
    if (given.kind === 'record') return [name, { ...given, fields: new Map([id, ...given.fields]) }];
    return [name, { kind: 'record', fields: new Map([id, ['defaultMessage', given]]), open: false }];
  });
  return { ...table, fields: new Map(described) };
}
