import type { Finding, PageData, UsageRow } from './data.ts';

/** Records whose values are each stored once. A row holds one index for each field, and 0 where it is absent. */
export interface Packed<Row> {
  fields: readonly (keyof Row)[];
  values: unknown[];
  rows: number[][];
}

export interface PackedPage extends Omit<PageData, 'findings' | 'usage'> {
  findings: Packed<Finding>;
  usage: Packed<UsageRow>;
}

export const DATA_ID = 'report-data';

function unpacked<Row>({ fields, values, rows }: Packed<Row>): Row[] {
  return rows.map((indexes) => {
    const row: Partial<Record<keyof Row, unknown>> = {};
    fields.forEach((field, at) => {
      const index = indexes[at];
      if (index) row[field] = values[index - 1];
    });
    return row as Row;
  });
}

export const unpackPage = (page: PackedPage): PageData => ({
  ...page,
  findings: unpacked(page.findings),
  usage: unpacked(page.usage),
});
