import { PLURAL_FORMATS } from '../../mend/plurals/formats.ts';
import { pluralTable } from '../../mend/plurals/table.ts';
import { defineCommand, EXIT } from '../command.ts';
import { print } from '../terminal.ts';

export const command = defineCommand({
  operands: '[locale…]',
  description:
    "Gives each locale's name, gettext formula, plural categories and example numbers, by CLDR's rules. " +
    'With no locale, it gives all that CLDR has rules for.',
  flags: {
    format: { choices: ['text', 'json', 'po', 'html', 'xml', 'php', 'ruby'], help: 'What to print; text by default' },
  },
  async run(locales, { format = 'text' }) {
    print(PLURAL_FORMATS[format](pluralTable(locales.flatMap((list) => list.split(',')).filter(Boolean))));
    return EXIT.passed;
  },
});
