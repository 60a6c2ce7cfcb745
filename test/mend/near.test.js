import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NearTexts, similarity } from '../../src/mend/near.ts';

test('a text is near from the threshold on, and the nearest comes first', () => {
  expect(new NearTexts(['Delete file'], 0.6).near('Delete selected file')).toEqual([]);
  expect(new NearTexts(['abcxy', 'abcdy', 'abxyz'], 0.6).near('abcde')).toEqual(['abcdy', 'abcxy']);
});

test('among thousands of texts, the index finds what measuring them all does', () => {
  const texts = fc.sample(fc.lorem({ maxCount: 8 }), { seed: 5, numRuns: 3000 });
  const index = new NearTexts(texts, 0.6);
  for (const text of texts.filter(({ length }) => length > 12).slice(0, 100)) {
    const reworded = `${text.slice(0, 5)}xy${text.slice(6)}!`;
    const best = Math.max(...texts.map((other) => similarity(reworded, other)));
    expect(similarity(reworded, index.near(reworded)[0])).toBe(best);
  }
});
