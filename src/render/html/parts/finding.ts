import { counted, listed, shortened } from '../../../support/wording.ts';
import type { Finding } from '../data.ts';
import { type Content, html, joined, type Markup } from '../markup.ts';
import type { Scene } from '../scene.ts';
import { SEVERITY_NAMES } from './figures.ts';
import { icon } from './icons.ts';
import { findingsLink, placeLinks } from './links.ts';
import { codeText, messageText } from './message-text.ts';

const ABOUT_EDGES = new Set(['whitespace-mismatch', 'newline-mismatch']);
const MOST_OF_KEY = 120;
const LOCALES_IN_VIEW = 12;

export const isUntranslated = ({ rule }: Finding): boolean => rule === 'missing-translations';

/** A project's only namespace goes without saying. */
export const keyLabel = (
  { data }: Scene,
  { key, namespace, context }: Pick<Finding, 'key' | 'namespace' | 'context'>,
): Content => {
  const parts = [
    namespace &&
      data.namespaces.length > 1 &&
      html`<span class="faint">${namespace}${key !== undefined && ' ›'}</span>`,
    key !== undefined && html`<bdi>${shortened(key, MOST_OF_KEY)}</bdi>`,
    context && html`<span class="faint">(${shortened(context, MOST_OF_KEY)})</span>`,
  ];
  return parts.some(Boolean) && html`<span class="key">${joined(parts, ' ')}</span>`;
};

function side(scene: Scene, role: string, locale: string | undefined, text: string | undefined, finding: Finding) {
  const name = scene.data.locales.find((row) => row.locale === locale)?.name;
  const isKnown = name !== undefined && name !== locale;
  const language = isKnown
    ? /^[a-z]{2,3}\b([-_][A-Z][A-Za-z]+\b)?/.exec(locale?.replace('_', '-') ?? '')?.[0]
    : undefined;
  const display = { locale, language, marks: finding.marks, edges: ABOUT_EDGES.has(finding.rule) };
  return html`<div>
    <p class="label">${joined([role, isKnown ? name : locale], ' · ')}</p>
    ${text === undefined ? html`<p class="text absent">Not translated yet</p>` : messageText(text, display)}
  </div>`;
}

function localesSide(scene: Scene, { locales = [], newLocales = [] }: Finding): Markup {
  const chips = (some: string[]) =>
    html`<p class="chips">${some.map((locale) => findingsLink(scene, { locale }, locale))}</p>`;
  const rest = locales.slice(LOCALES_IN_VIEW);
  return html`<div>
    <p class="label">In ${counted(locales.length, 'locale')}${newLocales.length > 0 && ` · new in ${listed(newLocales)}`}</p>
    ${chips(locales.slice(0, LOCALES_IN_VIEW))}
    ${rest.length > 0 && html`<details><summary>${rest.length} more</summary>${chips(rest)}</details>`}
  </div>`;
}

function texts(scene: Scene, finding: Finding): Content {
  const { source, translation, locales = [] } = finding;
  const locale = locales.length === 1 ? locales[0] : scene.route.locale;
  const isAwaited = isUntranslated(finding) && locale !== undefined;
  const sides = [
    source !== undefined && side(scene, 'Source', finding.sourceLocale, source, finding),
    (translation !== undefined || isAwaited) && side(scene, 'Translation', locale, translation, finding),
    locales.length > 1 && locale === undefined && localesSide(scene, finding),
  ];
  return sides.some(Boolean) && html`<div class="pair">${sides}</div>`;
}

function findingCard(scene: Scene, finding: Finding): Markup {
  const { severity, status, rule, excerpt, marks = [], key } = finding;
  const isFixed = status === 'fixed';
  // In one translator's list, the empty side says it all, and the other locales are noise.
  const isToDo =
    isUntranslated(finding) && scene.route.locale !== undefined && finding.source !== undefined && !isFixed;
  const isTagged = scene.data.change && status !== 'existing' && scene.route.view !== '';
  return html`<li class="finding">
    <div class="finding-head">
      <span class="severity ${isFixed ? 'good' : severity}">
        ${icon(isFixed ? 'passed' : severity)}${isFixed ? `Fixed ${SEVERITY_NAMES[severity].toLowerCase()}` : SEVERITY_NAMES[severity]}
      </span>
      ${isTagged && !isFixed && html`<span class="tag">New</span>`}
      ${keyLabel(scene, { ...finding, key: key === finding.source && !isFixed ? undefined : key })}
      <span class="rule">${findingsLink(scene, { rule, status: isFixed ? status : undefined }, rule)}</span>
      ${placeLinks(scene, finding)}
    </div>
    ${!isToDo && html`<p class="message">${finding.message}</p>`}
    ${
      !isFixed && [
        texts(scene, finding),
        excerpt &&
          html`<p class="excerpt"><span class="faint">${finding.line}</span><code>${codeText(excerpt, marks.length || !key ? marks : [key])}</code></p>`,
        !isToDo && html`<p class="help">${finding.help}</p>`,
      ]
    }
  </li>`;
}

export const findingList = (scene: Scene, findings: readonly Finding[]): Markup =>
  html`<ul class="card findings">${findings.map((finding) => findingCard(scene, finding))}</ul>`;
