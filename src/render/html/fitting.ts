import { counted, shortened } from '../../support/wording.ts';
import { tallyOf, tallyWords } from '../figures.ts';
import { type Finding, KEY_LISTS, type PageData } from './data.ts';
import type { Packed, PackedPage } from './packing.ts';

const MOST = { files: 3000, changedKeys: 300, placesOfKey: 50, characters: 4000 };
/** Where keys are used may take this much of the room, and more only if the findings leave it. */
const USAGE_SHARE = 0.2;

const FINDING_FIELDS = [
  ...['rule', 'category', 'severity', 'status', 'filePath', 'line', 'column', 'message', 'help', 'key', 'namespace'],
  ...['locales', 'source', 'sourceLocale', 'translation', 'marks', 'excerpt', 'context', 'kind', 'newLocales'],
] as const;
const USAGE_FIELDS = ['key', 'uses', 'places', 'namespace', 'context'] as const;
const LONG_FIELDS = ['key', 'message', 'source', 'translation', 'excerpt'] as const;

/** JSON that cannot end the script element that holds it, nor disturb a terminal. */
export const embeddedJson = (value: unknown): string =>
  JSON.stringify(value).replace(/[<\u007F-\u009F]/g, (found) => `\\u00${found.charCodeAt(0).toString(16)}`);

/** Packs rows in their order, for as long as they fit in `room` bytes. */
function packed<Row>(records: readonly Row[], fields: readonly (keyof Row)[], room: number) {
  const table: Packed<Row> = { fields, values: [], rows: [] };
  const indexes = { ofText: new Map<unknown, number>(), ofList: new Map<unknown, number>() };
  let bytes = 0;
  const indexOf = (value: unknown): number => {
    if (value === undefined) return 0;
    const [known, key] = Array.isArray(value) ? [indexes.ofList, JSON.stringify(value)] : [indexes.ofText, value];
    let index = known.get(key);
    if (index === undefined) {
      index = table.values.push(value);
      known.set(key, index);
      bytes += Buffer.byteLength(embeddedJson(value)) + 1;
    }
    return index;
  };
  for (const record of records) {
    const before = { bytes, values: table.values.length };
    const row = fields.map((field) => indexOf(record[field]));
    while (row.at(-1) === 0) row.pop();
    bytes += row.join().length + 3;
    if (bytes > room) {
      table.values.length = before.values;
      return { table, bytes: before.bytes };
    }
    table.rows.push(row);
  }
  return { table, bytes };
}

function clipped(finding: Finding): Finding {
  const long = LONG_FIELDS.filter((field) => (finding[field]?.length ?? 0) > MOST.characters);
  if (!long.length) return finding;
  return {
    ...finding,
    ...Object.fromEntries(long.map((field) => [field, shortened(finding[field] ?? '', MOST.characters)])),
  };
}

/** Cuts the lists and the texts that have no natural end. */
export function bounded(data: PageData): PageData {
  const { change, files } = data;
  const findings = data.findings.map(clipped);
  const clippedCount = findings.filter((finding, index) => finding !== data.findings[index]).length;
  const keyLists =
    change && Object.fromEntries(KEY_LISTS.map((list) => [list, change[list].slice(0, MOST.changedKeys)]));
  return {
    ...data,
    change: change && { ...change, ...keyLists },
    files: files.slice(0, MOST.files),
    findings,
    usage: data.usage.map((row) => ({ ...row, places: row.places.slice(0, MOST.placesOfKey) })),
    leftOut: [
      files.length > MOST.files && `the ${counted(files.length - MOST.files, 'file')} with the fewest findings`,
      clippedCount > 0 && `the ends of long texts in ${counted(clippedCount, 'finding')}`,
    ].filter((note) => note !== false),
  };
}

/** What is left out first comes last: notes, and before them what is old. */
const rankOf = ({ severity, status }: Finding): number =>
  (severity === 'info' ? 4 : severity === 'warning' ? 1 : 0) + (status === 'new' ? 0 : 2);

/** The data in at most `room` bytes of JSON, with a note of what had to go. */
export function fitted(data: PageData, room: number): PackedPage {
  const left = room - Buffer.byteLength(embeddedJson({ ...data, findings: [], usage: [] }));
  const reserved = packed(data.usage, USAGE_FIELDS, left * USAGE_SHARE);
  const ranked = data.findings.toSorted((a, b) => rankOf(a) - rankOf(b));
  const findings = packed(ranked, FINDING_FIELDS, left - reserved.bytes);
  const allUsageFits = reserved.table.rows.length === data.usage.length;
  const usage = allUsageFits ? reserved : packed(data.usage, USAGE_FIELDS, left - findings.bytes);

  // The page lists findings in the report's order, not in their rank's.
  const rowOf = new Map(findings.table.rows.map((row, index) => [ranked[index], row]));
  const rows = data.findings.map((finding) => rowOf.get(finding)).filter((row) => row !== undefined);
  const lostKeys = data.usage.length - usage.table.rows.length;
  const leftOut = [
    tallyWords(tallyOf(ranked.slice(rows.length))),
    lostKeys ? `the uses of ${counted(lostKeys, 'key')}` : '',
    ...data.leftOut,
  ];
  return { ...data, findings: { ...findings.table, rows }, usage: usage.table, leftOut: leftOut.filter(Boolean) };
}
