import type { Message, Project } from '../../../facts/model.ts';
import { getOrCreate } from '../../../support/collections.ts';

/** Products that many applications name. Those that are also everyday labels (Signal, Teams, Zoom) are left out. */
const BRANDS = new Set(
  `Acme Adobe Airtable Algolia Amazon Android Angular Anthropic Apple Asana Atlassian Azure Bitbucket Bitcoin Bluesky Chrome
  Claude Cloudflare Confluence Crowdin Debian Discord Django Docker Dropbox Ethereum Facebook Figma Firebase Firefox
  Gemini Gitea Gmail Google Grafana Gravatar Heroku Instagram Jira Klarna Kubernetes Linux Markdown Mastercard Mastodon
  Matomo Mattermost Microsoft Mozilla Netflix Netlify Nextcloud Notion Okta Patreon Pinterest Postgres Python React Reddit
  Redis Safari Salesforce Sentry Shopify Skype Slack Snapchat Spotify Stripe Supabase Svelte Telegram Trello Tumblr Twilio
  Twitch Twitter Unix Ubuntu Vercel Vimeo Vite Vue Weblate Wikipedia Windows Zapier Zendesk
  Alipay Apache Bash Curl Deno Elasticsearch Java Kafka Nginx Npm Oracle Paypal Paytm Pnpm Tailscale Yarn`.split(/\s+/),
);
const AFTER_BRAND =
  /^(?:Analytics|Calendar|Cloud|Database|Docs|Drive|Edge|Forms|Gist|Slides|Inc|LLC|Ltd|GmbH|Maps|Meet|Pay|Play|Server|Sheets|Teams|Workspace|[A-Z]{2,})$/;
const PICTURES = new Set(
  `add arrow avatar back background banner calendar cart chart check close company cover delete download edit error flag
  help hero home icon image loading lock logo map menu next photo picture preview previous product profile search settings
  share spinner star success team thumbnail upload user warning welcome`.split(/\s+/),
);
const CAPITALS = /^[A-Z]{2,}$/;
const INNER_CAPITAL = /^[A-Z]+[a-z]+[A-Z][A-Za-z]*$|^[A-Z]{2,}[a-z]{2,}$/;
const CAPITALISED_INSIDE = /(?<=[\p{Ll},] )\p{Lu}\p{Ll}+/gu;

/** Tells names, which stay as they are in every language, from texts. */
export class Names {
  #mentions: Map<string, { message: Message; set: Project['sets'][number] }[]> | undefined;
  #vocabulary: Set<string> | undefined;
  readonly #verdicts = new Map<string, boolean>();

  constructor(readonly project: Project) {}

  areAll(words: readonly string[]): boolean {
    // `SQL Server` begins with an acronym; `BOOK NOW` is only shouted.
    const isShouted = words.every((word) => CAPITALS.test(word));
    return words.every(
      (word, index) => this.#isName(word) || (index > 0 ? AFTER_BRAND.test(word) : !isShouted && CAPITALS.test(word)),
    );
  }

  /** `<img src="loom.png" alt="Loom">`: a picture of something that is called so, unless those are everyday words. */
  namesImage(words: readonly string[], address: string | undefined): boolean {
    if (address === undefined || words.length > 3 || !words.every((word) => /^\p{Lu}/u.test(word))) return false;
    const lowered = words.map((word) => word.toLowerCase());
    const file = address
      .toLowerCase()
      .slice(address.lastIndexOf('/') + 1)
      .replace(/\.\w+$|[-_]/g, '');
    return file === lowered.join('') && !lowered.every((word) => this.#isEveryday(word));
  }

  #isEveryday(word: string): boolean {
    this.#vocabulary ??= new Set(
      this.project.sets.flatMap((set) =>
        [...set.messages.values()].flatMap(({ forms }) => forms[0]?.text?.match(/(?<!\p{L})\p{Ll}+/gu) ?? []),
      ),
    );
    return PICTURES.has(word) || this.#vocabulary.has(word);
  }

  #isName(word: string): boolean {
    if (BRANDS.has(word.charAt(0).toUpperCase() + word.slice(1)) || INNER_CAPITAL.test(word)) return true;
    return /^\p{Lu}/u.test(word) && getOrCreate(this.#verdicts, word, () => this.#isKeptByTranslators(word));
  }

  /** A project's own names show in its catalogs: they have a capital inside a sentence, and translators keep them. */
  #isKeptByTranslators(word: string): boolean {
    const translations = (this.#mentionsOf(word) ?? []).slice(0, 10).flatMap(({ message, set }) =>
      set.locales.flatMap(({ messages }) => {
        const text = messages.get(message.id)?.forms[0]?.text;
        return text && text !== message.forms[0]?.text ? [text] : [];
      }),
    );
    return (
      translations.length > 0 && translations.filter((text) => text.includes(word)).length >= 0.7 * translations.length
    );
  }

  #mentionsOf(word: string) {
    if (!this.#mentions) {
      this.#mentions = new Map();
      for (const set of this.project.sets)
        for (const message of set.messages.values())
          for (const name of message.forms[0]?.text?.match(CAPITALISED_INSIDE) ?? [])
            getOrCreate(this.#mentions, name, () => []).push({ message, set });
    }
    return this.#mentions.get(word);
  }
}
