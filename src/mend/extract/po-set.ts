import { readCatalog } from '../../catalogs/index.ts';
import type { PoDocument, PoEntry } from '../../catalogs/model.ts';
import { type CatalogFile, type CatalogSet, type Message, messageId, type ResolvedUse } from '../../facts/model.ts';
import { sameLocale } from '../../locales/ids.ts';
import { groupBy, maxBy, unique } from '../../support/collections.ts';
import { folderOf, inFolder } from '../../support/paths.ts';
import { bytesLike } from '../encoding.ts';
import { CannotMend, type Change } from '../plan.ts';
import { donorsAmong } from '../po/donors.ts';
import type { EntryStyle } from '../po/entries.ts';
import { newCatalog, pluralLayoutOf } from '../po/header.ts';
import { widthOf } from '../po/lines.ts';
import { isRetired, type Merge, mergePo } from '../po/merge.ts';
import { References } from '../po/references.ts';
import { codeOf } from './code.ts';
import type { SetJob } from './job.ts';
import { localesOf, namespaceChooser, namespacesOf, pathFor, spelledAsIn } from './places.ts';
import { identityIn, wantedMessages } from './wanted.ts';

/** A file to merge into. With no locale it is a template; with no `file` it is new. */
interface Target {
  path(): string;
  locale?: string;
  file?: CatalogFile;
}

const entriesOf = (file: CatalogFile | undefined): readonly PoEntry[] =>
  file?.content.kind === 'po' ? file.content.document.entries : [];

async function documentOf(bytes: Buffer, path: string, { library }: CatalogSet): Promise<PoDocument> {
  const { content } = await readCatalog(bytes, 'po', library.loader, path);
  if (content.kind === 'po') return content.document;
  const reason = content.kind === 'failure' ? content.failure.reason : '';
  throw new CannotMend(path, `It would not be valid after the change, so make that by hand. ${reason}`);
}

/** Templates come last: if the run is cut short, the next one still finds what is new and what is gone. */
function targetsOf({ set, options }: SetJob, namespace: string | undefined, messages: readonly Message[]): Target[] {
  const files = set.files.filter((file) => file.namespace === namespace);
  const named = spelledAsIn(set, options.languages ?? []);
  const started = unique(files.length ? named : [...localesOf(set), ...named])
    .filter((locale) => !files.some((file) => file.locale === locale))
    .map((locale) => ({ path: () => pathFor(set, locale, namespace), locale }));
  const holders = new Set(messages.map(({ catalog }) => catalog));
  const existing = files
    .filter(({ content }) => content.kind === 'po')
    .sort((a, b) => Number(holders.has(a)) - Number(holders.has(b)))
    .map((file) => ({ path: () => file.file.path, locale: file.locale, file }));
  const template = files.length ? undefined : set.files.find(({ locale }) => locale === undefined);
  const newTemplate = template ? [{ path: () => inFolder(folderOf(template.file.path), `${namespace}.pot`) }] : [];
  return [...started, ...existing, ...newTemplate];
}

async function planDomain(
  job: SetJob,
  namespace: string | undefined,
  messages: readonly Message[],
  absent: readonly ResolvedUse[],
): Promise<void> {
  const { set, options } = job;
  const { obsoleteFlag, showsFuzzy } = set.library;
  const identityOf = identityIn(job);
  const wanted = wantedMessages(
    job,
    messages.filter(({ id }) => !job.orphans.has(id)),
    absent,
  );
  const gone = new Set(messages.flatMap(({ id, entry }) => (entry && job.orphans.has(id) ? identityOf(entry) : [])));
  const targets = targetsOf(job, namespace, messages);
  const code = codeOf(job.top, job.project);
  const hasOwnTable = set.library.plurals !== 'header';
  const model =
    maxBy(
      groupBy(messages, ({ catalog }) => catalog),
      ([, held]) => held.length,
    )?.[0] ?? set.files[0];

  const threshold = options.fuzzyThreshold;
  // A message whose calls are gone may be no orphan, as when its text also occurs in a data file.
  const isInUse = (entry: PoEntry) => {
    const message = wanted.get(identityOf(entry));
    return message !== undefined && (message.places.length > 0 || message.references.length === 0);
  };
  const lenders = targets.map(({ file }) => entriesOf(file));
  const donorFor = threshold === undefined ? undefined : donorsAmong(lenders, { threshold, isInUse, showsFuzzy });

  const fateOf: Merge['fateOf'] = (entry) => {
    if (gone.has(identityOf(entry))) return options.prune ? 'remove' : 'retire';
    // An obsolete twin of a live entry.
    const isShadowed = isRetired(entry, obsoleteFlag) && wanted.has(identityOf(entry));
    const isStray = job.strays.has(messageId(namespace, entry.context, entry.id));
    return options.prune && (isShadowed || isStray) ? 'remove' : 'keep';
  };

  async function plan({ locale, file, path: pathOf }: Target): Promise<Change | undefined> {
    const path = pathOf();
    const before = file?.file.text;
    const start = before?.trim() ? before : newCatalog(locale);
    const read = start === before ? file?.content : undefined;
    const document = read?.kind === 'po' ? read.document : await documentOf(Buffer.from(start), path, set);
    const example = document.entries.some(({ references }) => references.length) ? file : model;
    const role = locale === undefined ? 'template' : sameLocale(locale, set.sourceLocale) ? 'source' : 'translation';
    const style: EntryStyle = {
      role,
      width: widthOf(document.entries.length ? start : (model?.file.text ?? '')),
      plurals: locale === undefined ? { count: 2 } : pluralLayoutOf(document, locale, hasOwnTable),
      references: new References(example?.file.path ?? path, entriesOf(example), code),
      obsoleteFlag,
    };
    const nearTo: Merge['nearTo'] = (message) =>
      role === 'translation' ? donorFor?.(document.entries, message) : undefined;
    // Of several templates for one domain, only the largest takes messages that it does not have.
    const isSideTemplate =
      role === 'template' && file && file !== model && model?.locale === undefined && model?.namespace === namespace;
    const held = new Set(isSideTemplate ? document.entries.map(identityOf) : []);
    const own = isSideTemplate ? new Map([...wanted].filter(([identity]) => held.has(identity))) : wanted;
    const { text: after, tally } = mergePo(start, document, {
      style,
      wanted: own,
      identityOf,
      fateOf,
      nearTo,
      hasOwnTable,
    });
    if (after === before) return undefined;
    const bytes = await bytesLike(job.top, { path, before, after }, document.charset);
    await documentOf(bytes, path, set);
    return { path, before, after, bytes, tally, startsLocale: !file && targets.some((target) => target.file) };
  }

  for (const target of targets) await job.attempt(() => plan(target));
}

export async function planPoSet(job: SetJob): Promise<void> {
  const { set } = job;
  const messages = groupBy(set.messages.values(), ({ catalog }) => catalog.namespace);
  const absent = groupBy(job.absent, namespaceChooser(job));
  for (const namespace of unique([...namespacesOf(set), ...absent.keys()])) {
    // Without the whole list of source messages, every entry would look extra.
    if (set.isUnknown(namespace, '')) continue;
    await planDomain(job, namespace, messages.get(namespace) ?? [], absent.get(namespace) ?? []);
  }
}
