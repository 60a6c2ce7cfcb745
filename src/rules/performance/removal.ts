import type { CatalogFile } from '../../facts/model.ts';

/** How a key is taken out of this catalog. `extract` does not write JavaScript or TypeScript. */
export const howToRemove = ({ format }: CatalogFile): string =>
  format === 'module' ? 'by hand' : 'with "i18n-gate extract --prune"';
