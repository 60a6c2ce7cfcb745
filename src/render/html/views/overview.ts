import { counted } from '../../../support/wording.ts';
import { baseNameOf, gravityOf, grouped, type Tally, tallyWords, totalOf } from '../../figures.ts';
import { type Change, KEY_LISTS, type RuleRow } from '../data.ts';
import { type Content, html } from '../markup.ts';
import { section, tallyCounts } from '../parts/figures.ts';
import { findingList } from '../parts/finding.ts';
import { hero } from '../parts/hero.ts';
import { findingsLink, viewLink } from '../parts/links.ts';
import { matrixColumns, matrixLegend } from '../parts/matrix.ts';
import { emptyState } from '../parts/paging.ts';
import { type Column, sorted, table } from '../parts/table.ts';
import type { Scene, View } from '../scene.ts';
import { categoryScores } from './score.ts';

/** With scripts off there is no other view to go to, so the overview holds more. */
const MOST_FINDINGS = { new: 8, withNoBase: 4, fixed: 3, withScriptsOff: 100 };
const MOST_LOCALES = 12;
const KEY_VERBS = { addedKeys: 'added', changedKeys: 'reworded', removedKeys: 'removed' };

function someFindings(scene: Scene, status: 'new' | 'fixed', total: number, most: number): Content {
  const { data, live } = scene;
  const shown = data.findings
    .filter((finding) => finding.status === status)
    .slice(0, live ? most : MOST_FINDINGS.withScriptsOff);
  const rest = live
    ? findingsLink(scene, { status: data.change ? status : undefined }, `See all ${grouped(total)} →`)
    : `${grouped(total - shown.length)} more are in report.json, and here with scripts on.`;
  return [findingList(scene, shown), total > shown.length && html`<p class="more">${rest}</p>`];
}

function keyChanges(change: Change): Content {
  const lists = KEY_LISTS.filter((list) => change.keyCounts[list] > 0).map((list) => {
    const unlisted = change.keyCounts[list] - change[list].length;
    return html`<details>
      <summary>${counted(change.keyCounts[list], 'message')} ${KEY_VERBS[list]}</summary>
      <p class="chips">${change[list].map((key) => html`<bdi>${key}</bdi>`)}</p>
      ${unlisted > 0 && html`<p class="help">${grouped(unlisted)} more are in report.json.</p>`}
    </details>`;
  });
  return lists.length > 0 && html`<div class="key-changes">${lists}</div>`;
}

function whatChanged(scene: Scene, change: Change): Content {
  const { brought, mended, loosened } = change;
  const news = totalOf(brought)
    ? someFindings(scene, 'new', totalOf(brought), MOST_FINDINGS.new)
    : emptyState('This change brings no new finding', `Compared with ${baseNameOf(change)}.`);
  return [
    section('New in this change', tallyWords(brought), [news, keyChanges(change)]),
    loosened.length > 0 &&
      section(
        'Settings that this change loosens',
        '',
        html`<ul class="card notes">${loosened.map((line) => html`<li>${line}</li>`)}</ul>`,
      ),
    totalOf(mended) > 0 &&
      section(
        'Fixed by this change',
        tallyWords(mended),
        someFindings(scene, 'fixed', totalOf(mended), MOST_FINDINGS.fixed),
      ),
  ];
}

function allFindings(scene: Scene): Content {
  const { total, errors, warnings, infos } = scene.data.summary;
  const tally: Tally = { error: errors, warning: warnings, info: infos };
  return (
    total > 0 && section('Findings', tallyWords(tally), someFindings(scene, 'new', total, MOST_FINDINGS.withNoBase))
  );
}

function locales(scene: Scene): Content {
  const all = scene.data.locales;
  const columns = matrixColumns(scene);
  const isCut = scene.live && all.length > MOST_LOCALES;
  const ranked = isCut ? [...all].sort((a, b) => gravityOf(b.tally) - gravityOf(a.tally)) : all;
  const rows = sorted(scene, ranked, columns).slice(0, isCut ? MOST_LOCALES : undefined);
  return section(isCut && !scene.route.sort ? 'Locales with the most to mend' : 'Locales', matrixLegend(), [
    table(scene, 'Locales by category', columns, rows),
    isCut &&
      html`<p class="more">${viewLink(scene, { view: 'locales', sort: scene.route.sort }, `See all ${all.length} locales →`)}</p>`,
  ]);
}

function standing(scene: Scene): Content {
  const { change, standingRules } = scene.data;
  const status = change ? 'existing' : undefined;
  const columns: Column<RuleRow>[] = [
    { title: 'Rule', cell: ({ rule }) => findingsLink(scene, { rule, status }, rule) },
    { title: 'Category', look: 'faint wide-only', cell: ({ category }) => category },
    { title: 'Findings', look: 'number', cell: ({ tally }) => tallyCounts(tally) },
  ];
  const title = change ? 'Older findings' : 'Findings by rule';
  return (
    standingRules.length > 0 &&
    section(title, change && 'Not from this change', table(scene, title, columns, standingRules))
  );
}

export const overview: View = {
  id: '',
  title: 'Overview',
  draw(scene) {
    const { data } = scene;
    const isClean = data.summary.total === 0;
    const reproduce = html`<div class="card command">
      <code id="command">${data.command}</code>${scene.live && html`<button class="button" data-action="copy">Copy</button>`}
    </div>`;
    return html`${hero(data)}
      ${isClean && emptyState('All clean', 'No errors, no warnings and no notes.')}
      ${data.change ? whatChanged(scene, data.change) : allFindings(scene)}
      ${locales(scene)}
      <div class="columns">
        ${standing(scene)}
        ${section('Score by category', scene.live && viewLink(scene, { view: 'score' }, 'How it came about →'), categoryScores(scene))}
      </div>
      ${section('Run it yourself', 'From the top of the repository', reproduce)}`;
  },
};
