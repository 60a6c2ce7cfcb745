import type { DataNode, Member } from '../../catalogs/model.ts';
import { getOrCreate } from '../../support/collections.ts';

export type Group = Extract<DataNode, { kind: 'group' }>;

/** What is added: a text, or named values below it. */
export type NewValue = string | NewMembers;
export type NewMembers = Map<string, NewValue>;

/** What changes among the members of one group. An empty value, such as YAML's `en:`, can become a group. */
export interface GroupEdit {
  node: DataNode;
  /** The member whose value it is. Absent for the root. */
  owner?: Member;
  depth: number;
  added: NewMembers;
  removed: Set<Member>;
}

export const membersOf = (node: DataNode): readonly Member[] => (node.kind === 'group' ? node.members : []);

/** Collects additions and removals by path, and groups them by the place in the file that they change. */
export class DataEdits {
  readonly #groups = new Map<DataNode, GroupEdit>();
  readonly #names = new Map<DataNode, Map<string, Member>>();

  constructor(readonly root: DataNode) {}

  member(node: DataNode, name: string): Member | undefined {
    const byName = () => new Map(membersOf(node).map((member) => [member.name, member]));
    return getOrCreate(this.#names, node, byName).get(name);
  }

  #editOf(node: DataNode, owner: Member | undefined, depth: number): GroupEdit {
    return getOrCreate(this.#groups, node, () => ({ node, owner, depth, added: new Map(), removed: new Set() }));
  }

  /** False where something is at the path already, or a text stands where it needs a group. */
  add(path: readonly string[], text: string): boolean {
    let owner: Member | undefined;
    let depth = 0;
    for (const name of path) {
      const member = this.member(owner?.value ?? this.root, name);
      if (!member) break;
      owner = member;
      depth++;
    }
    const node = owner?.value ?? this.root;
    if (depth === path.length || (node.kind !== 'group' && node.kind !== 'null')) return false;
    let members = this.#editOf(node, owner, depth).added;
    for (const name of path.slice(depth, -1)) {
      const below = getOrCreate(members, name, (): NewValue => new Map());
      if (typeof below === 'string') return false;
      members = below;
    }
    const name = path.at(-1) ?? '';
    if (members.has(name)) return false;
    members.set(name, text);
    return true;
  }

  /**
   * Removes the members that are picked, and each group that is left empty, but those less than `floor` steps deep.
   * Call it after the additions.
   */
  remove(isPicked: (member: Member, path: readonly string[]) => boolean, floor: number): void {
    const visit = (node: DataNode, owner: Member | undefined, path: readonly string[]): boolean => {
      const removed = membersOf(node).filter((member) => {
        const below = [...path, member.name];
        return !member.merged && (isPicked(member, below) || visit(member.value, member, below));
      });
      if (!removed.length) return false;
      const edit = this.#editOf(node, owner, path.length);
      if (removed.length === membersOf(node).length && !edit.added.size && path.length > floor) return true;
      edit.removed = new Set(removed);
      return false;
    };
    visit(this.root, undefined, []);
  }

  get groups(): GroupEdit[] {
    return [...this.#groups.values()].filter(({ added, removed }) => added.size || removed.size);
  }

  /** Each value of the tree with its path, one a line and sorted, as it is once the edits are made. */
  outcome(): string {
    const lines: string[] = [];
    const visitNew = (members: NewMembers, path: string) => {
      for (const [name, value] of members) {
        if (typeof value === 'string') lines.push(`${path}/${JSON.stringify(name)}=${JSON.stringify(value)}`);
        else visitNew(value, `${path}/${JSON.stringify(name)}`);
      }
    };
    const visit = (node: DataNode, path: string) => {
      const edit = this.#groups.get(node);
      if (edit) visitNew(edit.added, path);
      if (node.kind === 'text') lines.push(`${path}=${JSON.stringify(node.text)}`);
      if (node.kind === 'opaque') lines.push(path);
      if (node.kind === 'list') for (const [index, item] of node.items.entries()) visit(item, `${path}/${index}`);
      for (const member of membersOf(node)) {
        if (!edit?.removed.has(member)) visit(member.value, `${path}/${JSON.stringify(member.name)}`);
      }
    };
    visit(this.root, '');
    return lines.sort().join('\n');
  }
}
