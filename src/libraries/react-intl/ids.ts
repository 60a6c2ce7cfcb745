import { createHash, getHashes } from 'node:crypto';
import type { Value } from '../../sources/model.ts';
import { fieldOf, isAbsent, textOf } from '../../sources/values.ts';
import { compareText, unique } from '../../support/collections.ts';
import type { ProjectView } from '../library.ts';

export const USUAL_PATTERN = '[sha512:contenthash:base64:6]';
const HASH = /\[(?:(\w+):)?(?:content)?hash(?::([a-z]\w*))?(?::(\d+))?\]/g;
export const BUILD_SETTINGS =
  /^(?:package\.json|\.babelrc(?:\.\w+)?|\.swcrc|(?:babel|vite|next|webpack|rollup|eslint)\.config\.\w+)$/;

/** How the build names a message that has no id. */
export async function idPatternOf(project: ProjectView): Promise<string> {
  for (const path of project.paths.filter((each) => BUILD_SETTINGS.test(each))) {
    const text = (await project.readText(path)) ?? '';
    const pattern =
      /(?:idInterpolationPattern|id-interpolation-pattern|overrideIdFn)[\s"':=\\]{1,20}([^\s"'\\]{0,40}\[[^\s"'\\]{1,80})/.exec(
        text,
      )?.[1];
    if (pattern) return pattern;
  }
  return USUAL_PATTERN;
}

/** The ids that formatjs may give a descriptor. None where it is not static, or the pattern needs more than its text. */
export function generatedIds(descriptor: Value, pattern: string): string[] {
  const message = textOf(fieldOf(descriptor, 'defaultMessage'))?.trim().replace(/\s+/g, ' ');
  if (!message) return [];
  return descriptionsOf(fieldOf(descriptor, 'description'))
    .map((description) => filled(pattern, description ? `${message}#${description}` : message))
    .filter((id) => !id.includes('['));
}

function filled(pattern: string, content: string): string {
  return pattern.replace(HASH, (whole, algorithm = 'md5', digest = 'hex', length = '9999') =>
    (algorithm === 'sha512' || getHashes().includes(algorithm)) && /^(?:hex|base64|base64url)$/.test(digest)
      ? createHash(algorithm)
          .update(content)
          .digest(digest as 'hex')
          .slice(0, Number(length))
      : whole,
  );
}

/** An object is hashed as JSON. The command line keeps its order and writes 8 as 8.0; the compiler plugins sort it. */
function descriptionsOf(value: Value | undefined): string[] {
  if (value?.kind !== 'record') return isAbsent(value) ? [''] : value?.kind === 'text' ? [value.text] : [];
  const fields = [...value.fields].map(([name, field]) => ({
    name,
    data: field.kind === 'constant' ? field.value : textOf(field),
  }));
  const json = (list: typeof fields, wholeSuffix: string) =>
    `{${list.map(({ name, data }) => `${JSON.stringify(name)}:${JSON.stringify(data)}${Number.isInteger(data) ? wholeSuffix : ''}`).join(',')}}`;
  return unique([
    json(fields, '.0'),
    json(
      fields.toSorted((a, b) => compareText(a.name, b.name)),
      '',
    ),
  ]);
}
