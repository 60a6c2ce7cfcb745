import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const LOCALES = 'en de fr es it nl pt sv da fi pl cs ru uk tr ja ko zh ar he'.split(' ');
const KEYS_PER_FILE = 5;
const FILES_PER_NAMESPACE = 100;

/** An i18next project with five keys for each source file, in 20 locales, with dynamic keys and with faults. */
export function generateProject(directory, sourceFiles) {
  const write = (path, text) => {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), text);
  };
  write('package.json', JSON.stringify({ dependencies: { i18next: '^25.0.0', 'react-i18next': '^16.0.0' } }));
  for (let first = 0; first < sourceFiles; first += FILES_PER_NAMESPACE) {
    const namespace = `area${first / FILES_PER_NAMESPACE}`;
    const screens = Array.from(
      { length: Math.min(FILES_PER_NAMESPACE, sourceFiles - first) },
      (_, index) => first + index,
    );
    for (const [place, locale] of LOCALES.entries()) {
      const catalog = Object.fromEntries(
        screens.map((screen) => [`screen${screen}`, messagesOf(screen, locale, place)]),
      );
      write(`locales/${locale}/${namespace}.json`, `${JSON.stringify(catalog, null, 2)}\n`);
    }
    for (const screen of screens) write(`src/${namespace}/Screen${screen}.tsx`, componentOf(screen, namespace));
  }
  return { keys: sourceFiles * KEYS_PER_FILE, locales: LOCALES.length };
}

function messagesOf(screen, locale, place) {
  const hasFault = (every) => place > 0 && (screen * 7 + place) % every === 0;
  return {
    title: `Berth ${screen} (${locale})`,
    greeting: `Welcome to berth ${screen}, {{${hasFault(97) ? 'nom' : 'name'}}} (${locale}).`,
    hint: hasFault(61) ? undefined : `Moor at <b>berth ${screen}</b> before dusk (${locale}).`,
    state: { free: `Berth ${screen} is free (${locale})`, taken: `Berth ${screen} is taken (${locale})` },
  };
}

const componentOf = (screen, namespace) => `import { useState } from 'react';
import { Trans, useTranslation } from 'react-i18next';

export function Screen${screen}({ name, state }: { name: string; state: 'free' | 'taken' }) {
  const { t } = useTranslation('${namespace}');
  const [isOpen, setOpen] = useState(false);
  return (
    <section className="berth" onClick={() => setOpen(!isOpen)}>
      <h2>{t('screen${screen}.${screen % 50 === 0 ? 'heading' : 'title'}')}</h2>
      <p>{t('screen${screen}.greeting', { name })}</p>
      {isOpen && <Trans t={t} i18nKey="screen${screen}.hint" components={{ b: <b /> }} />}
      <footer>{t(\`screen${screen}.state.\${state}\`)}${screen % 20 === 0 ? ' Ask the harbour master' : ''}</footer>
    </section>
  );
}
`;
