import type { ProjectView } from './library.ts';

/** The text of the first of these files that the project has, without its comment lines. */
export async function configText(project: ProjectView, path: RegExp): Promise<string> {
  const found = project.paths.find((each) => path.test(each));
  const text = found === undefined ? undefined : await project.readText(found);
  return text?.replace(/^[ \t]*(?:\/\/|\/?\*).*/gm, '') ?? '';
}

/** The literal that a configuration module gives an option, be it by `name: 'x'` or by `name = 'x'`. */
export function literalOption(text: string, name: string): string | boolean | undefined {
  const match = new RegExp(String.raw`\b${name}['"]?\s*[:=]\s*(?:['"]([^'"\n]*)['"]|(true|false)\b)`).exec(text);
  return match?.[2] ? match[2] === 'true' : match?.[1];
}

export function textOption(text: string, name: string): string | undefined {
  const value = literalOption(text, name);
  return typeof value === 'string' ? value : undefined;
}

export const EMBER_ENVIRONMENT = /^config\/environment\.[cm]?[jt]s$/;
