import type { DataNode, Member } from '../../catalogs/model.ts';
import type { Library } from '../../libraries/library.ts';
import { nameOf } from '../../support/paths.ts';
import { type CatalogFile, type Form, type Message, messageId } from '../model.ts';
import type { Mount } from './mounts.ts';
import type { Part } from './part.ts';
import { joinPluralSuffixes, type SourceLookup } from './plural-suffixes.ts';

type Group = Extract<DataNode, { kind: 'group' }>;

const FORM_NAME = /^(?:zero|one|two|few|many|other|[01])$/;
const METADATA = /^(?:@@|@metadata$|\$schema$|_comments?$|\/\/)/;
/** Between singular and plural in Nextcloud's keys. Their lists hold a language's forms, so no item has a counterpart. */
const JOINED_PLURAL = '_::_';
const DESCRIPTOR_TEXT = ['defaultMessage', 'translation', 'string', 'message'];
const DESCRIPTOR_NOTE =
  /^(?:id|description|context|comments?|developer_comment|meaning|notes|placeholders|origin|obsolete|extra|extractedComments|flags|file|start|end|line|col)$/;

const memberOf = (node: DataNode, name: string) =>
  node.kind === 'group' ? node.members.findLast((member) => member.name === name) : undefined;

const textMember = (node: DataNode) =>
  DESCRIPTOR_TEXT.map((name) => memberOf(node, name)).find((member) => member?.value.kind === 'text');

/** The member that holds the text of `{ defaultMessage, description }` and its kin. */
function descriptorText(node: DataNode): Member | undefined {
  const isDescriptor =
    node.kind === 'group' &&
    node.members.every(({ name }) => DESCRIPTOR_TEXT.includes(name) || DESCRIPTOR_NOTE.test(name));
  return isDescriptor ? textMember(node) : undefined;
}

/** A loader takes the text and looks at nothing else, so a misspelt note or a broken entry does not spoil the others. */
function holdsDescriptors({ members }: Group): boolean {
  const entries = members.filter(({ name }) => !METADATA.test(name)).map(({ value }) => value);
  const share = entries.filter(descriptorText).length / entries.length;
  return share >= 0.9 || (share > 0.5 && entries.every(textMember));
}

/** Among this many members, comparing all names is cheaper than making a map of them. */
const FEW = 8;

const isFirstOfItsName = ({ name }: Member, index: number, all: readonly Member[]) =>
  all.findIndex((other) => other.name === name) === index;

/** A message that was compiled to a syntax tree. */
const isPrecompiled = (node: DataNode) =>
  node.kind === 'list' &&
  node.items.length > 0 &&
  node.items.every((item) => memberOf(item, 'type')?.value.kind === 'opaque');

const formOf = (name: string, { value, offset }: Pick<Member, 'value' | 'offset'>): Form => ({
  name,
  text: value.kind === 'text' ? value.text : value.kind === 'null' ? '' : undefined,
  offset,
});

/**
 * Flattens a tree into messages. `source` is given for a translation, whose plurals are those of the source.
 * `lender` finds a message whose key and id can be shared, so that they are not held once for each locale.
 */
export function dataPart(
  catalog: CatalogFile,
  root: DataNode,
  library: Library,
  source?: SourceLookup,
  mount?: Mount,
  lender?: SourceLookup,
): Part {
  const messages = new Map<string, Message>();
  const unknown: string[] = [];
  const separator = library.keySeparator || '.';
  const isFlat = library.fileNames === 'merged' && library.plurals === 'inline';
  const isExtension = nameOf(catalog.file.path) === 'messages.json' && library.hasUnknownStyle;
  const takesDescriptors = root.kind === 'group' && (isFlat || isExtension) && holdsDescriptors(root);

  function add(key: string, offset: number, forms: Form[], plural: boolean): void {
    const original = lender?.(key);
    const isShared = original?.key === key && original.catalog.namespace === catalog.namespace;
    const id = isShared ? original.id : messageId(catalog.namespace, undefined, key);
    messages.set(id, { id, key: isShared ? original.key : key, catalog, offset, plural, forms, fuzzy: false });
  }

  function isPlural(key: string, { members }: Group): boolean {
    if (library.plurals !== 'category-groups' || members.length === 0) return false;
    const forms = members.filter(
      ({ name, value }) => FORM_NAME.test(name) && value.kind !== 'group' && value.kind !== 'list',
    );
    if (source)
      return (
        forms.length > 0 &&
        (source(key)?.plural ||
          (source(key) !== undefined && forms.length === members.length) ||
          looksPlural(forms, members))
      );
    return looksPlural(forms, members);
  }

  function visit(key: string, offset: number, value: DataNode): void {
    if (value.kind === 'opaque' && value.imported && mount?.isListed(value.imported)) return;
    if (value.kind === 'text') add(key, offset, [{ name: '', text: value.text, offset }], false);
    else if (value.kind === 'group') {
      const text = takesDescriptors ? textMember(value) : memberOf(value, 'defaultMessage') && descriptorText(value);
      if (text) add(key, offset, [formOf('', text)], false);
      else if (!isPlural(key, value)) visitGroup(key, value);
      else
        add(
          key,
          offset,
          lastOfEach(key + separator, value).map((member) => formOf(member.name, member)),
          true,
        );
    } else if (value.kind === 'list' && !isPrecompiled(value) && !key.includes(JOINED_PLURAL)) {
      for (const [index, item] of value.items.entries()) visit(`${key}${separator}${index}`, item.offset, item);
    } else if (value.kind !== 'null' || source) {
      add(key, offset, [formOf('', { value, offset })], false);
      if (value.kind === 'opaque' && catalog.format === 'module') unknown.push(key);
    }
  }

  function visitGroup(key: string, group: Group): void {
    if (group.open || group.imports?.some((module) => !mount?.isListed(module))) unknown.push(key);
    const prefix = key && key + separator;
    for (const { name, offset, value } of lastOfEach(prefix, group)) {
      if (key || !METADATA.test(name)) visit(prefix + name, offset, value);
    }
  }

  /** The members that a loader keeps. The others are noted as duplicates. */
  function lastOfEach(prefix: string, { members }: Group): Member[] {
    if (members.length <= FEW && members.every(isFirstOfItsName)) return members;
    const kept = new Map<string, Member>();
    for (const member of members) {
      const first = kept.get(member.name);
      if (first && !first.merged && !member.merged && !METADATA.test(member.name)) {
        catalog.duplicates.push({
          key: prefix + member.name,
          offset: member.offset,
          firstOffset: first.offset,
          sameValue: isSame(first.value, member.value),
        });
      }
      kept.set(member.name, member);
    }
    return kept.size === members.length ? members : [...kept.values()];
  }

  if (root.kind === 'group') visitGroup(mount?.steps.join(separator) ?? '', root);
  else if (root.kind === 'opaque') unknown.push(mount?.steps.join(separator) ?? '');
  else if (root.kind === 'list') {
    for (const item of root.items) {
      const id = memberOf(item, 'id')?.value;
      const text = descriptorText(item);
      if (id?.kind === 'text')
        add(id.text, item.offset, [formOf('', text ?? { value: item, offset: item.offset })], false);
    }
  }
  if (library.plurals.endsWith('-suffixes')) joinPluralSuffixes(messages, library, source);
  return { catalog, messages, unknown };
}

/** A list of reasons that ends in "other" is no plural. */
function looksPlural(forms: readonly Member[], members: readonly Member[]): boolean {
  const other = forms.find(({ name }) => name === 'other')?.value;
  if (forms.length < members.length || !other) return false;
  return forms.length > 1 || (other.kind === 'text' && /count|%@/.test(other.text));
}

function isSame(a: DataNode, b: DataNode): boolean {
  const plain = (node: DataNode) =>
    JSON.stringify(node, (name, value) => (name === 'offset' || name === 'end' ? undefined : value));
  return plain(a) === plain(b);
}
