import { compiledTables } from '../../catalogs/compiled/index.ts';
import { formatOf, readCatalog } from '../../catalogs/index.ts';
import type { DataNode } from '../../catalogs/model.ts';
import type { ResolvedUse } from '../../facts/model.ts';
import { listed, quoted } from '../../support/wording.ts';
import { DataEdits, membersOf } from '../data/edits.ts';
import { rewritten } from '../data/rewrite.ts';
import { bytesLike } from '../encoding.ts';
import { CannotMend, type Change, emptyTally, type Tally } from '../plan.ts';
import type { SetJob } from './job.ts';
import { pathOfKey, textsAt, wrapperOf } from './keys.ts';

/** The work on one JSON or YAML file. With no `read`, it is new. */
export interface DataTarget {
  path: string;
  locale: string;
  read?: { text: string; root: DataNode };
  /** By the key as the file has it. */
  adds?: ReadonlyMap<string, ResolvedUse>;
  /** Picks a value to remove, and gives the key of its message. */
  removes?(offset: number, key: string): string | undefined;
}

export async function readData(job: SetJob, path: string, bytes: Buffer): Promise<NonNullable<DataTarget['read']>> {
  const { text, content } = await readCatalog(bytes, formatOf(path) ?? 'json', job.set.library.loader, path);
  if (content.kind === 'data') return { text, root: content.root };
  throw new CannotMend(path, content.kind === 'failure' ? `${content.failure.reason} ${content.failure.remedy}` : '');
}

function emptyCatalog({ set }: SetJob, { path, locale }: DataTarget): Buffer {
  const isWrapped = set.files.some(
    (file) => file.content.kind === 'data' && wrapperOf(file.content.root, file.locale ?? '', set).length > 0,
  );
  if (formatOf(path) === 'module') return Buffer.from('export default {};\n');
  if (formatOf(path) !== 'yaml') return Buffer.from(`${JSON.stringify(isWrapped ? { [locale]: {} } : {}, null, 2)}\n`);
  // YAML 1.1 reads Norwegian's id as false.
  return Buffer.from(isWrapped ? `${locale === 'no' ? "'no'" : locale}: {}\n` : '{}\n');
}

/** The name under which a file of `{ id: { defaultMessage, description } }` and its kin holds each text. */
function textFieldOf({ set }: SetJob, root: DataNode): string[] {
  const [message] = set.messages.values();
  const isDescriptor = message && !message.plural && !message.entry && message.forms[0]?.offset !== message.offset;
  const owner = isDescriptor ? membersOf(root).find(({ offset }) => offset === message.offset) : undefined;
  const field = owner && membersOf(owner.value).find(({ offset }) => offset === message?.forms[0]?.offset);
  return field ? [field.name] : [];
}

function byHand(path: string, kind: string, { added, removed }: Tally): CannotMend {
  const steps = Object.entries({ add: added, remove: removed })
    .filter(([, keys]) => keys.length)
    .map(([verb, keys]) => `${verb} ${listed(keys.map(quoted), 20)}`);
  return new CannotMend(path, `It is ${kind}, which extract does not write. By hand, ${listed(steps) || 'start it'}.`);
}

export async function planDataFile(job: SetJob, target: DataTarget): Promise<Change | undefined> {
  const { set } = job;
  const { path, adds = new Map<string, ResolvedUse>(), removes } = target;
  const { text, root } = target.read ?? (await readData(job, path, emptyCatalog(job, target)));
  const tally = emptyTally();
  if (root.kind !== 'group' && adds.size) throw byHand(path, 'no map of keys', { ...tally, added: [...adds.keys()] });

  const wrapper = wrapperOf(root, target.locale, set);
  const field = textFieldOf(job, root);
  const edits = new DataEdits(root);
  for (const [key, resolved] of adds) {
    const texts = textsAt([...pathOfKey(edits, wrapper, key, set), ...field], resolved.use, set);
    if (texts.filter(([steps, form]) => edits.add(steps, form)).length) tally.added.push(resolved.use.key);
    else if (resolved.outcome === 'absent') job.leaveOut(resolved, 'another value stands in its place');
  }
  const removed = new Set<string>();
  if (removes) {
    edits.remove(({ offset }, steps) => {
      const key = removes(offset, steps.slice(wrapper.length).join(set.library.keySeparator));
      if (key !== undefined) removed.add(key);
      return key !== undefined;
    }, wrapper.length);
  }
  tally.removed = [...removed];
  if (target.read && !edits.groups.length) return undefined;

  const format = formatOf(path) ?? 'module';
  if (format === 'module') throw byHand(path, 'code', tally);
  if (set.library.compiledFormat && compiledTables(root)) throw byHand(path, "a compiler's output", tally);
  const before = target.read?.text;
  const after = await rewritten({ path, text, format, loader: set.library.loader }, edits);
  return { path, before, after, bytes: await bytesLike(job.top, { path, before, after }), tally };
}
