import { holdYoungGeneration } from '../support/heap.ts';
import type { Tree } from './tree.ts';

/** Remembers what was made of a file, so that one which the base shares with the head is parsed once. */
export class FileMemo<Value> {
  #made = new Map<string, { tree: Tree; value: Value }>();
  #tags: string[] = [];

  /** A short name for a long variant. */
  tagOf(variant: string): string {
    if (!this.#tags.includes(variant)) this.#tags.push(variant);
    return String(this.#tags.indexOf(variant));
  }

  /** `variant` stands for whatever else the value depends on. */
  async get(tree: Tree, path: string, variant: string, make: () => Promise<Value>): Promise<Value> {
    const key = `${variant}\0${path}`;
    const known = this.#made.get(key);
    const id = tree.contentId(path);
    if (known && (known.tree === tree || (id !== undefined && known.tree.contentId(path) === id))) return known.value;
    holdYoungGeneration();
    const value = await make();
    this.#made.set(key, { tree, value });
    return value;
  }
}
