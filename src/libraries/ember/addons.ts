import { formatOf, readCatalog } from '../../catalogs/index.ts';
import type { DataNode } from '../../catalogs/model.ts';
import { isRecord, unique } from '../../support/collections.ts';
import type { ProjectView } from '../library.ts';

function keysIn(node: DataNode, key = ''): string[] {
  return node.kind === 'group'
    ? node.members.flatMap(({ name, value }) => keysIn(value, key ? `${key}.${name}` : name))
    : [key];
}

/** The keys that installed addons bring, which the build merges into the app's own. */
export async function addonKeys(project: ProjectView, sourceLocale: string | undefined): Promise<Set<string>> {
  const { dependencies, devDependencies } = project.packageJson;
  const names = [dependencies, devDependencies].flatMap((listed) => (isRecord(listed) ? Object.keys(listed) : []));
  const files = unique([sourceLocale ?? 'en-us', 'en-us', 'en']).flatMap((locale) =>
    ['yaml', 'yml', 'json'].map((extension) => `${locale}.${extension}`),
  );
  const keys = new Set<string>();
  for (const path of names.flatMap((name) => files.map((file) => `${name}/translations/${file}`))) {
    const bytes = await project.readInstalled(path);
    const reading =
      bytes && (await readCatalog(bytes, formatOf(path) ?? 'json', { po: 'lenient', yaml: 'js-yaml' }, path));
    if (reading?.content.kind === 'data') for (const key of keysIn(reading.content.root)) keys.add(key);
  }
  return keys;
}
