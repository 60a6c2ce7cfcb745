import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { isDebug, setFailed, setOutput } from '@actions/core';
import { writeReportFiles } from '../render/files.ts';
import { type MarkdownOptions, renderCannotRun, renderMarkdown } from '../render/markdown/index.ts';
import { renderText } from '../render/text/index.ts';
import { headline } from '../render/verdict.ts';
import { DEFAULT_NAME } from './inputs.ts';
import type { Inspection } from './inspect.ts';
import { print } from './log.ts';
import { annotationsOf } from './publishers/annotations.ts';
import { publishArtifact } from './publishers/artifact.ts';
import { publishCheckRun } from './publishers/check-run.ts';
import { hasNews, publishComment } from './publishers/comment.ts';
import { publishOutputs } from './publishers/outputs.ts';
import { publishSummary, SUMMARY_BYTES } from './publishers/summary.ts';
import { annotateInLog } from './publishers/workflow-commands.ts';
import type { Step } from './step.ts';

/** Each publisher turns its own failure into a warning, so none stops another or changes the verdict. */
export async function publish(step: Step, { report, shownCommit, lines, notes }: Inspection): Promise<void> {
  const { event, inputs } = step;
  const { passed } = report;
  const files = await writeReportFiles(report, mkdtempSync(join(event.temp, 'i18n-gate-report-')));
  const artifactUrl = await publishArtifact(step, files);
  print(renderText(report, { verbose: isDebug(), reportAddress: artifactUrl ?? files.html }));
  publishOutputs(report, files, artifactUrl);

  const options: MarkdownOptions = {
    name: inputs.name,
    notes,
    reportUrl: artifactUrl,
    relocate({ path, line }) {
      const place = lines(path, line);
      return place?.exact ? { ...place, commit: shownCommit } : undefined;
    },
  };
  publishSummary(renderMarkdown(report, { ...options, mostBytes: SUMMARY_BYTES }));

  const markdown = renderMarkdown(report, { ...options, reportUrl: artifactUrl ?? event.runUrl });
  const title = headline(report);
  const annotations = inputs.check ? annotationsOf(report, lines) : [];
  const checkRun = inputs.check
    ? await publishCheckRun(step, { commit: shownCommit, passed, title, summary: markdown, annotations })
    : undefined;
  await publishComment(step, { markdown, isNews: hasNews(report), author: checkRun?.author });
  if (!checkRun) annotateInLog(annotations, passed);

  if (!passed) setFailed(`${inputs.name}: ${title}. The job summary has the details.`);
}

/** Leaves nothing that looks like a pass, an earlier run's comment included. `step` is absent if the inputs are bad. */
export async function publishCannotRun(step: Step | undefined, reason: string): Promise<void> {
  setFailed(reason);
  setOutput('passed', false);
  const markdown = renderCannotRun(step?.inputs.name ?? DEFAULT_NAME, reason);
  publishSummary(markdown);
  if (!step) return;
  const commit = step.event.pull?.head ?? step.event.commit;
  const run = { commit, passed: false, title: 'could not run', summary: markdown, annotations: [] };
  const checkRun = step.inputs.check ? await publishCheckRun(step, run) : undefined;
  await publishComment(step, { markdown, isNews: false, author: checkRun?.author });
}
