import { LIMITS } from '../support/limits.ts';
import type { DataNode, Member } from './model.ts';
import { tooDeep, tooManyCopies } from './refusal.ts';

export const asMerged = (members: readonly Member[]): Member[] =>
  members.map((member) => ({ ...member, merged: true }));

/** The later member wins. Two that are both written out stay, for they are duplicates. */
export function withoutOverridden(members: readonly Member[]): Member[] {
  const last = new Map(members.map((member) => [member.name, member]));
  return members.filter((member) => {
    const winner = last.get(member.name);
    return member === winner || (!member.merged && !winner?.merged);
  });
}

/** A value that is used again is shared, yet those who walk the tree meet each copy. This keeps them within limits. */
export class CopyBudget {
  private copied = 0;

  /** `what` names the copies, for the message. */
  constructor(private readonly what: string) {}

  spend(node: DataNode, depth: number, offset: number): void {
    this.copied += node.kind === 'text' ? 1 + (node.text.length >> 8) : 1;
    if (this.copied > LIMITS.aliasedValues) throw tooManyCopies(offset, this.what);
    if (depth > LIMITS.catalogDepth) throw tooDeep(offset);
    if (node.kind === 'list') for (const item of node.items) this.spend(item, depth + 1, offset);
    if (node.kind === 'group') for (const member of node.members) this.spend(member.value, depth + 1, offset);
  }
}
