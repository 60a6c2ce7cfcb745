// A browser may refuse storage to a file, or to a private window. Then a choice lasts as long as the page.

export function recall(name: string): string | undefined {
  try {
    return localStorage.getItem(`i18n-gate:${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(name: string, value: string): void {
  try {
    localStorage.setItem(`i18n-gate:${name}`, value);
  } catch {}
}
