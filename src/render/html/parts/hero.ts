import type { Gate } from '../../../report/model.ts';
import { counted, listed } from '../../../support/wording.ts';
import { baseNameOf, durationOf, extentOf, toneOf } from '../../figures.ts';
import { repositoryAddress, urlPath } from '../../line-address.ts';
import { GATE_NAMES } from '../../verdict.ts';
import type { PageData } from '../data.ts';
import { type Content, html, joined, type Markup } from '../markup.ts';
import { delta } from './figures.ts';
import { icon } from './icons.ts';
import { outsideLink } from './links.ts';

const GATE_STATES = { passed: ['Passed', 'good'], failed: ['Failed', 'poor'], skipped: ['Skipped', 'faint'] } as const;

function gateCell({ id, status, message, set }: Gate): Markup {
  const [word, tone] = GATE_STATES[status];
  return html`<li>
    <p class="gate-head"><strong>${GATE_NAMES[id]}</strong><span class="${tone}">${icon(status)}${set || status !== 'skipped' ? word : 'Not set'}</span></p>
    <p class="help">${message}</p>
  </li>`;
}

function scoreDial({ score, change }: PageData): Markup {
  const against = change && [
    delta(change.scoreDelta) || 'Same as',
    change.scoreDelta ? ' from ' : ' ',
    baseNameOf(change),
  ];
  return html`<div class="score">
    <div class="dial">
      <svg viewBox="0 0 40 40" aria-hidden="true" class="${toneOf(score.total)}">
        <circle cx="20" cy="20" r="18"/>${score.total > 0 && html`<circle cx="20" cy="20" r="18" pathLength="100" stroke-dasharray="${score.total} 100"/>`}
      </svg>
      <strong>${score.total}</strong>
    </div>
    <div><p class="label">Score out of 100</p><p class="grade">Grade ${score.grade}</p>${against && html`<p class="help">${against}</p>`}</div>
  </div>`;
}

function commitLine({ git, change }: PageData): Content {
  const repository = repositoryAddress(git);
  const commit = (id: string) =>
    outsideLink(repository && `${repository}/commit/${urlPath(id)}`, html`<code>${id.slice(0, 7)}</code>`);
  const parts = [
    git.commit && ['Commit ', commit(git.commit)],
    git.ref && `on ${git.ref.replace(/^refs\/(heads\/)?/, '')}`,
    change && [
      'against ',
      change.baseName && change.baseName !== change.base && `${change.baseName} `,
      commit(change.base),
    ],
  ];
  return parts.some(Boolean) && joined(parts, ' ');
}

export function hero(data: PageData): Markup {
  const { passed, verdict, git, libraries, projectCount, runAt } = data;
  const extent = [
    listed(extentOf(data.summary)),
    projectCount > 1 && ` in ${counted(projectCount, 'project')}`,
    git.directory !== '.' && ` under ${git.directory}`,
  ];
  const time = `${runAt.slice(0, 16).replace('T', ' ')} UTC`;
  return html`<div class="card hero">
    <div class="hero-top">
      <span class="seal ${passed ? 'good' : 'poor'}">${icon(passed ? 'passed' : 'failed')}</span>
      <div class="verdict-text">
        <h1>${verdict}</h1>
        <p class="help">${joined([commitLine(data), time], ' · ')}</p>
        <p class="help">${joined([['Checked ', extent], libraries.join(', '), durationOf(data.durationMs)], ' · ')}</p>
      </div>
      ${scoreDial(data)}
    </div>
    <ul class="gates" aria-label="Gates">${data.gates.map(gateCell)}</ul>
  </div>`;
}
