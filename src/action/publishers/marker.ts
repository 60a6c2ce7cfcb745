import { createHash } from 'node:crypto';

// The first line of our comment. Comments outlive releases: a later version must still read this form.

/** Whom the workflow's token writes as. */
const WORKFLOW_BOT = 'github-actions[bot]';

const MARKER = /^<!-- i18n-gate:v1 ([0-9a-f]{16})(?: by ([\w.-]+\[bot\]))? -->(?:\r?\n|$)/;

/** A name may hold anything, `-->` included. */
const idOf = (name: string): string => createHash('sha256').update(name).digest('hex').slice(0, 16);

/** An app other than the workflow's own signs its marker, so that a copy by another app gives itself away. */
export function markerFor(name: string, author = WORKFLOW_BOT): string {
  const signature = author.endsWith('[bot]') && author !== WORKFLOW_BOT ? ` by ${author}` : '';
  return `<!-- i18n-gate:v1 ${idOf(name)}${signature} -->`;
}

/** The app that a comment claims to be from, if it begins with the marker of this name. */
export function signerOf(body: string, name: string): string | undefined {
  const [, id, signer = WORKFLOW_BOT] = MARKER.exec(body) ?? [];
  return id === idOf(name) ? signer : undefined;
}
