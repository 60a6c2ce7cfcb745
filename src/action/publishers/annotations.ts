import type { Severity } from '../../config/settings.ts';
import { placeOf } from '../../render/markdown/items.ts';
import { printable } from '../../render/printable.ts';
import type { Diagnostic, Report } from '../../report/model.ts';
import { shortened } from '../../support/wording.ts';
import type { LineMap } from '../git/line-map.ts';

/** Plain text: GitHub renders no Markdown in an annotation. */
export interface Annotation {
  path: string;
  line: number;
  severity: Severity;
  title: string;
  message: string;
}

const TITLE_LENGTH = 255;
/** Four of these stay within the 4,096 characters that a workflow command keeps. */
const PARAGRAPH_LENGTH = 1000;

function messageOf({ message, help, source, sourceLocale, translation, locales }: Diagnostic): string {
  const texts = [
    source !== undefined && `${sourceLocale ?? 'source'}: ${source}`,
    translation !== undefined && `${locales?.[0] ?? 'translation'}: ${translation}`,
  ];
  return [message, help, ...texts]
    .flatMap((text) => (text ? shortened(printable(text), PARAGRAPH_LENGTH) : []))
    .join('\n');
}

/** The new findings, errors first. One in a file that the shown commit lacks has nowhere to go. */
export function annotationsOf(report: Report, lines: LineMap): Annotation[] {
  return report.diagnostics.flatMap((finding) => {
    const place = finding.status === 'new' && lines(placeOf(report, finding).path, finding.line);
    if (!place) return [];
    const { rule, key, severity } = finding;
    const title = shortened(key === undefined ? rule : `${rule}: ${printable(key)}`, TITLE_LENGTH);
    return { path: place.path, line: Math.max(1, place.line), severity, title, message: messageOf(finding) };
  });
}
