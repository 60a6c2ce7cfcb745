export interface Position {
  line: number;
  column: number;
}

/** A file's decoded text. Facts keep offsets into it; lines are worked out only when one is asked for. */
export class TextFile {
  #lineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  positionOf(offset: number): Position {
    const starts = this.#starts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }

  lineText(line: number): string {
    const starts = this.#starts();
    return this.text.slice(starts[line - 1], starts[line]).replace(/\r?\n$|\r$/, '');
  }

  #starts(): number[] {
    if (this.#lineStarts) return this.#lineStarts;
    const starts = [0];
    const lineEnd = this.text.includes('\n') ? '\n' : '\r';
    for (let at = this.text.indexOf(lineEnd); at !== -1; at = this.text.indexOf(lineEnd, at + 1)) starts.push(at + 1);
    this.#lineStarts = starts;
    return starts;
  }
}
