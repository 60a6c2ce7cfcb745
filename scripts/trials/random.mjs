import { createHash } from 'node:crypto';

/** Choices that depend on the seed alone. */
export function seeded(seed) {
  let drawn = 0;
  const next = () => createHash('sha256').update(`${seed}/${drawn++}`).digest().readUInt32BE();
  return {
    pick: (items) => items[next() % items.length],
    *shuffled(items) {
      const rest = [...items];
      while (rest.length > 0) yield rest.splice(next() % rest.length, 1)[0];
    },
  };
}
