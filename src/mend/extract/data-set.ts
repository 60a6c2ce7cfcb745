import { pathPattern } from '../../config/path-pattern.ts';
import type { ResolvedUse } from '../../facts/model.ts';
import { getOrCreate, groupBy, unique } from '../../support/collections.ts';
import { folderOf, inFolder } from '../../support/paths.ts';
import { readWithin } from '../files.ts';
import type { Change } from '../plan.ts';
import { planDataFile, readData } from './data-file.ts';
import { homeChooser } from './homes.ts';
import { hasText, type SetJob } from './job.ts';
import { localesOf, pathFor, spelledAsIn } from './places.ts';

/** Where a key has several texts, the first in the code wins. */
function firstOfEach(keyed: readonly { key: string; resolved: ResolvedUse }[] = []): Map<string, ResolvedUse> {
  const uses = new Map<string, ResolvedUse>();
  for (const { key, resolved } of keyed) getOrCreate(uses, key, () => resolved);
  return uses;
}

/** By path, the keys to remove under their offsets. An alias can give the same place to a message that stays. */
function prunedPlaces({ set, orphans, strays }: SetJob): Map<string, Map<number, string>> {
  const places = new Map<string, Map<number, string>>();
  const messages = [set, ...set.locales].flatMap((catalog) => [...catalog.messages.values()]);
  const byFate = groupBy(messages, ({ id }) => orphans.has(id) || strays.has(id));
  for (const message of byFate.get(true) ?? []) {
    const own = getOrCreate(places, message.catalog.file.path, () => new Map());
    for (const { offset } of [message, ...message.forms]) own.set(offset, message.key);
  }
  for (const message of byFate.get(false) ?? []) {
    for (const { offset } of [message, ...message.forms]) places.get(message.catalog.file.path)?.delete(offset);
  }
  return places;
}

/** The copy of the code's default texts that some libraries keep beside the catalogs. */
async function planDefaults(job: SetJob, path: string): Promise<Change | undefined> {
  const { set, project, options } = job;
  const bytes = readWithin(job.top, path);
  if (!bytes && !job.absent.length) return undefined;
  const uses = project.uses.filter(({ use, set: own }) => own === set && use.certain && !use.dynamic && hasText(use));
  const gone = new Set(options.prune ? project.orphansOf(set).map(({ key }) => key) : []);
  return planDataFile(job, {
    path,
    locale: set.sourceLocale,
    read: bytes && (await readData(job, path, bytes)),
    adds: firstOfEach(uses.map((resolved) => ({ key: resolved.use.key, resolved: { ...resolved, outcome: 'found' } }))),
    removes: (_offset, key) => (gone.has(key) ? key : undefined),
  });
}

export async function planDataSet(job: SetJob): Promise<void> {
  const { set, options } = job;
  const { sourceLocale, library } = set;
  const sources = set.files.filter(({ locale = sourceLocale }) => locale === sourceLocale);
  const homeOf = homeChooser(job, sources);
  const placed = job.absent.map((resolved) => ({ ...homeOf(resolved), resolved }));
  const byFile = groupBy(placed, ({ file }) => file);
  const pruned = options.prune ? prunedPlaces(job) : undefined;

  const defaults =
    library.defaultsFile && inFolder(folderOf(sources[0]?.file.path ?? set.pattern), library.defaultsFile);
  if (defaults) await job.attempt(() => planDefaults(job, defaults));

  // A file with several locales is edited once, as the source's.
  for (const [path, file] of new Map([...set.files, ...sources].map((each) => [each.file.path, each]))) {
    const { content, locale = sourceLocale } = file;
    const places = pruned?.get(path);
    const adds = firstOfEach(byFile.get(file));
    if (content.kind !== 'data' || (!places && !adds.size)) continue;
    const read = { text: file.file.text, root: content.root };
    await job.attempt(() => planDataFile(job, { path, locale, read, adds, removes: (offset) => places?.get(offset) }));
  }

  const started = groupBy(byFile.get(undefined) ?? [], ({ namespace }) => namespace);
  for (const [namespace, keyed] of started) {
    const adds = firstOfEach(keyed);
    await job.attempt(() =>
      planDataFile(job, { path: pathFor(set, sourceLocale, namespace), locale: sourceLocale, adds }),
    );
  }

  const { match } = pathPattern(set.pattern);
  const namespaces = unique([...sources.map(({ file }) => match(file.path)?.namespace), ...started.keys()]);
  for (const locale of spelledAsIn(set, options.languages ?? []).filter((id) => !localesOf(set).includes(id))) {
    for (const namespace of set.embedded ? [] : namespaces) {
      await job.attempt(() => planDataFile(job, { path: pathFor(set, locale, namespace), locale }));
    }
  }
}
