import type { PoEntry } from '../../catalogs/model.ts';
import { getOrCreate, groupBy } from '../../support/collections.ts';
import { NearTexts } from '../near.ts';
import { isTranslated, slotsOf, type Wanted } from './entries.ts';

export interface Lending {
  threshold: number;
  /** Whether the code still has the entry's message. */
  isInUse(entry: PoEntry): boolean;
  /**
   * Users see fuzzy texts. Then only a reworded message gets one: from an entry that went out of use and has the same
   * placeholders, never from a neighbour that means something else.
   */
  showsFuzzy: boolean;
}

/** For each file's entries, finds the one that lends its translation to a new message. The files share one index. */
export function donorsAmong(
  files: readonly (readonly PoEntry[])[],
  { threshold, isInUse, showsFuzzy }: Lending,
): (entries: readonly PoEntry[], wanted: Wanted) => PoEntry | undefined {
  const canLend = (entry: PoEntry) => isTranslated(entry) && !(showsFuzzy && isInUse(entry));
  const byFile = new Map<readonly PoEntry[], Map<string, PoEntry[]>>();
  const indexes = new Map<string | undefined, NearTexts>();
  let byContext: Map<string | undefined, PoEntry[]> | undefined;

  function indexOf(context: string | undefined): NearTexts {
    byContext ??= groupBy(files.flat().filter(canLend), (entry) => entry.context);
    const entries = byContext.get(context) ?? [];
    const goneFirst = [...entries.filter((entry) => !isInUse(entry)), ...entries];
    return new NearTexts(
      goneFirst.map(({ id }) => id),
      threshold,
    );
  }

  return (entries, { context, id, sourceText }) => {
    if (sourceText !== undefined) return undefined;
    const own = getOrCreate(byFile, entries, () => groupBy(entries.filter(canLend), (entry) => entry.id));
    if (!own.size) return undefined;
    for (const near of getOrCreate(indexes, context, () => indexOf(context)).near(id)) {
      const donor = own.get(near)?.find((entry) => entry.context === context);
      if (donor && (!showsFuzzy || slotsOf(near) === slotsOf(id))) return donor;
    }
    return undefined;
  };
}
