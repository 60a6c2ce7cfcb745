import { error, notice, warning } from '@actions/core';
import { SEVERITIES } from '../../config/settings.ts';
import { warningsSoFar } from '../log.ts';
import type { Annotation } from './annotations.ts';

/** A step shows this many of each level, our own warnings and the verdict included. */
const SHOWN_A_LEVEL = 10;

const COMMANDS = { error, warning, info: notice };

/** Annotates with no permission at all, for a token that may not create a check run. */
export function annotateInLog(annotations: readonly Annotation[], passed: boolean): void {
  const taken = { error: passed ? 0 : 1, warning: warningsSoFar(), info: 0 };
  for (const severity of SEVERITIES) {
    const room = Math.max(0, SHOWN_A_LEVEL - taken[severity]);
    for (const { path, line, title, message } of annotations.filter((it) => it.severity === severity).slice(0, room)) {
      COMMANDS[severity](message, { file: path, startLine: line, title });
    }
  }
}
