// Where users read text in HTML-like markup. Shared by JSX and by every template language.

const SHOWN_ATTRIBUTES = new Set([
  'alt',
  'aria-description',
  'aria-label',
  'aria-placeholder',
  'aria-roledescription',
  'aria-valuetext',
  'label',
  'placeholder',
  'title',
]);

const TECHNICAL_ELEMENT =
  /^(?:code|kbd|math|noscript|pre|samp|script|style|tt|var)$|icon$|^(?:inline-?)?code-?(?:block|snippet)?$/i;
const TECHNICAL_CLASS = /(?:^|\s)(?:material-(?:icons|symbols)[\w-]*|notranslate)(?:\s|$)/;

const REPLACED = ['data-i18n', 'data-l10n-id'];

/** Takes the name in any of its spellings: `aria-label`, `ariaLabel`, `@label`. */
export function isShownAttribute(name: string): boolean {
  return SHOWN_ATTRIBUTES.has(
    name
      .replace(/^@/, '')
      .replace(/^aria(?=[A-Z])/, 'aria-')
      .toLowerCase(),
  );
}

/** Whether all that is inside an element is code, an icon's name, not to be translated, or replaced by a script. */
export function holdsNoProse(tag: string, attribute: (name: string) => string | undefined): boolean {
  return (
    TECHNICAL_ELEMENT.test(tag) ||
    attribute('translate') === 'no' ||
    REPLACED.some((name) => attribute(name) !== undefined) ||
    TECHNICAL_CLASS.test(attribute('class') ?? attribute('className') ?? '')
  );
}
