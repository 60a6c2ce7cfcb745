/** One of the elements that the shell always has. */
export const element = <Kind extends HTMLElement = HTMLElement>(id: string): Kind =>
  document.getElementById(id) as Kind;

export const field = (id: string): HTMLInputElement => element(id);
