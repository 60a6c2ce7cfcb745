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

/** Takes the name in any of its spellings: `aria-label`, `ariaLabel`, `@label`. */
export function isShownAttribute(name: string): boolean {
  return SHOWN_ATTRIBUTES.has(
    name
      .replace(/^@/, '')
      .replace(/^aria(?=[A-Z])/, 'aria-')
      .toLowerCase(),
  );
}

/** Whether all that is inside an element is code, an icon's name, or marked as not to be translated. */
export function holdsNoProse(tag: string, attribute: (name: string) => string | undefined): boolean {
  return (
    TECHNICAL_ELEMENT.test(tag) ||
    attribute('translate') === 'no' ||
    TECHNICAL_CLASS.test(attribute('class') ?? attribute('className') ?? '')
  );
}
