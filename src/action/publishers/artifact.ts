import { randomUUID } from 'node:crypto';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { reasonOf } from '../../support/errors.ts';
import { warn } from '../log.ts';
import type { Step } from '../step.ts';

export interface ReportFiles {
  json: string;
  html: string;
}

/** Left alone, the client retries a failing service for a minute and a half, and the comment waits for its link. */
const PATIENCE_SECONDS = 40;

/** The hosts that have the artifact service. Any other is an Enterprise Server. */
const HAS_ARTIFACTS = /^github\.com$|\.ghe\.com$|\.localhost$/;

/** Without what the service forbids, and without `#`, since the client logs the name as it is. */
const artifactName = (name: string): string => name.replace(/[":<>|*?\\/#\p{Cc}]+/gu, '-');

async function upload(name: string, { html, json }: ReportFiles): Promise<number | undefined> {
  const { default: client } = await import('@actions/artifact');
  const under = async (title: string) => (await client.uploadArtifact(title, [html, json], dirname(json))).id;
  try {
    return await under(name);
  } catch (error) {
    // A name is unique in a run, so another step or another leg of a matrix may have it.
    if (!/\(409\)|already exists/.test(reasonOf(error))) throw error;
    return under(`${name} ${randomUUID().slice(0, 6)}`);
  }
}

async function giveUp(): Promise<never> {
  await sleep(PATIENCE_SECONDS * 1000, undefined, { ref: false });
  throw new Error(`it was not done after ${PATIENCE_SECONDS} seconds`);
}

/** Resolves to the artifact's address, if there is one. */
export async function publishArtifact({ event, inputs }: Step, files: ReportFiles): Promise<string | undefined> {
  if (!inputs.artifact) return undefined;
  if (!HAS_ARTIFACTS.test(new URL(event.server).hostname)) {
    warn(
      'The artifact cannot be uploaded to GitHub Enterprise Server. Set "artifact: false", and upload the outputs "report-html" and "report-json" in a step of your own.',
    );
    return undefined;
  }
  try {
    const id = await Promise.race([upload(artifactName(inputs.name), files), giveUp()]);
    return id === undefined ? undefined : `${event.runUrl}/artifacts/${id}`;
  } catch (error) {
    const [reason] = reasonOf(error).split('\n');
    warn(`The artifact could not be uploaded (${reason}). Run the job again, or set "artifact: false".`);
    return undefined;
  }
}
