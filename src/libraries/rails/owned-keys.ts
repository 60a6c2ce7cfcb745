import { getOrCreate } from '../../support/collections.ts';
import type { ProjectView } from '../library.ts';

/** What Rails reads, and what gems read under a name that is plainly theirs. */
const ALWAYS = [
  /^(?:activerecord|activemodel|mongoid)\.(?:attributes|models|errors)(?:\.|$)/,
  /^attributes\./,
  /^errors\.(?:format$|messages(?:\.|$)|attributes\.|template\.)/,
  /^date\.(?:formats|(?:abbr_)?(?:day|month)_names|order)(?:\.|$)/,
  /^time\.(?:formats|am|pm)(?:\.|$)/,
  /^datetime\.(?:distance_in_words|prompts|relative)(?:\.|$)/,
  /^number\.(?:format|currency|percentage|precision|human|nth)(?:\.|$)/,
  /^support\.array(?:\.|$)/,
  /^helpers\.(?:submit|label|select|placeholder|page_entries_info)(?:\.|$)/,
  /^i18n\.(?:plural|transliterate)(?:\.|$)/,
  /^(?:devise|doorkeeper|simple_form|formtastic|enumerize|ransack|active_admin|administrate|rails_admin)\./,
  /^(?:pagy|will_paginate|views\.pagination|recaptcha|pundit|faker)\./,
];

/** Under names that a project without the gem may use for itself. */
const BY_GEM = {
  responders: /^flash\.(?:[^.]+\.)+(?:notice|alert)(?:_html)?$/,
  inherited_resources: /^flash\./,
  cancancan: /^unauthorized\./,
  clearance: /^(?:clearance_mailer|flashes)\./,
  country_select: /^countries\./,
  'dry-validation': /^dry_(?:validation|schema)\./,
  action_policy: /^action_policy\./,
  active_interaction: /^active_interaction\./,
  bootstrap_form: /^active(?:record|model)\.help\./,
  enum_help: /^enums\./,
};

/** Gems with no texts of their own, whose names projects use for theirs. */
const PLAIN_WORDS = new Set(['mail', 'rails', 'stripe', 'config', 'csv', 'json', 'i18n', 'listen', 'debug']);

export function ownedKeys(project?: ProjectView): (key: string) => boolean {
  const ofGems = Object.entries(BY_GEM).filter(([gem]) => project?.dependency(gem) !== undefined);
  const patterns = [...ALWAYS, ...ofGems.map(([, pattern]) => pattern)];
  const owned = new RegExp(patterns.map(({ source }) => source).join('|'));
  // An engine ships its keys under its own name.
  const gems = new Map<string, boolean>();
  const isGem = (name: string) =>
    getOrCreate(
      gems,
      name,
      () => !PLAIN_WORDS.has(name) && [name, `${name}-rails`].some((gem) => project?.dependency(gem) !== undefined),
    );
  return (key) => owned.test(key) || isGem(key.slice(0, Math.max(0, key.indexOf('.'))));
}

const ERROR_MESSAGE = /^(?:active(?:record|model)\.)?errors\.(?:format$|(?:messages|attributes|models)\.)/;

/** The translations of rails-i18n and devise-i18n take or leave these as each language needs. */
export function optionalValues(key: string): string[] {
  if (ERROR_MESSAGE.test(key)) return ['attribute', 'model', 'value'];
  if (key.startsWith('devise.failure.')) return ['authentication_keys'];
  return key.startsWith('helpers.submit.') ? ['model'] : [];
}
