import { SEVERITIES, type Severity } from '../../../config/settings.ts';
import { counted } from '../../../support/wording.ts';
import { grouped, signed, type Tally, toneOf } from '../../figures.ts';
import { type Content, html, type Markup } from '../markup.ts';
import { icon } from './icons.ts';

export const SEVERITY_NAMES: Record<Severity, string> = { error: 'Error', warning: 'Warning', info: 'Note' };

export const forReaders = (text: string): Markup => html`<span class="unseen">${text}</span>`;

export const nothing = (meaning = 'None'): Markup =>
  html`<span class="faint" aria-hidden="true">–</span>${forReaders(meaning)}`;

/** A bar is drawn, not styled: the content security policy allows no style attribute. */
export const bar = (percent: number): Markup =>
  html`<svg class="bar ${toneOf(percent)}" aria-hidden="true"><rect width="${percent}%" height="100%"/></svg>`;

const severityCount = (severity: Severity, count: number): Markup => {
  const noun = SEVERITY_NAMES[severity].toLowerCase();
  return html`<span class="count ${severity}" title="${counted(count, noun)}">
    ${icon(severity)}${grouped(count)}${forReaders(count === 1 ? ` ${noun}` : ` ${noun}s`)}
  </span>`;
};

export const tallyCounts = (tally: Tally): Markup =>
  html`<span class="counts">${SEVERITIES.map((severity) => tally[severity] > 0 && severityCount(severity, tally[severity]))}</span>`;

export const delta = (change: number): Content =>
  Math.abs(change) >= 0.05 && html`<span class="delta ${change < 0 ? 'poor' : 'good'}">${signed(change)}</span>`;

export const section = (title: Content, aside: Content, body: Content): Markup =>
  html`<section><header class="heading"><h2>${title}</h2>${aside && html`<div class="aside">${aside}</div>`}</header>${body}</section>`;

export const viewHeading = (title: Content, about: Content): Markup =>
  html`<header class="view-heading"><h1>${title}</h1><p>${about}</p></header>`;
