import type { Place } from "@facetwise/core";
import { enlarged } from "../enlarged.js";

/** The text of a file, and the name that messages call it by. */
export interface Source {
  readonly file: string;
  readonly text: string;
}

/** Converts between offsets and places. Lines end in LF, CRLF or CR, and are found when first asked for. */
export class SourceText implements Source {
  readonly file: string;
  readonly text: string;
  private starts: Uint32Array | undefined;
  private line = 0;

  constructor({ file, text }: Source) {
    this.file = file;
    this.text = text.startsWith("\ufeff") ? text.slice(1) : text;
  }

  private get lineStarts(): Uint32Array {
    if (this.starts) return this.starts;
    const { text } = this;
    let starts = new Uint32Array(256);
    let count = 1;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code !== 10 && (code !== 13 || text.charCodeAt(at + 1) === 10)) continue;
      if (count === starts.length) starts = enlarged(starts, count + 1);
      starts[count++] = at + 1;
    }
    return (this.starts = starts.subarray(0, count));
  }

  private lineAt(offset: number): number {
    const starts = this.lineStarts;
    // The parser asks for the same line many times over.
    if (starts[this.line] <= offset && (this.line + 1 === starts.length || offset < starts[this.line + 1]))
      return this.line;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return (this.line = low);
  }

  place(start: number, end = start + 1): Place {
    const starts = this.lineStarts;
    const first = this.lineAt(start);
    const last = this.lineAt(end);
    const column = start - starts[first] + 1;
    const endColumn = end - starts[last] + 1;
    return { file: this.file, line: first + 1, column, endLine: last + 1, endColumn };
  }

  /** The name for places in a file that this one mentions, so that it is found from where this one is. */
  beside(path: string): string {
    if (/^(?:[\\/]|[a-z]:)/i.test(path)) return path;
    return this.file.slice(0, Math.max(this.file.lastIndexOf("/"), this.file.lastIndexOf("\\")) + 1) + path;
  }

  /** What is written at a place, on one line and short enough for a message. */
  quote({ line, column, endLine = line, endColumn = column + 1 }: Place): string {
    const starts = this.lineStarts;
    const [start, end] = [starts[line - 1] + column - 1, starts[endLine - 1] + endColumn - 1];
    const written = this.text.slice(start, Math.min(end, start + 400)).replace(/\s+/g, " ");
    return written.length > 70 ? `${written.slice(0, 69)}…` : written;
  }
}

/** A place as a message names it, such as `plant.dat:12`. */
export function lineOf({ file, line }: Place): string {
  return `${file}:${line}`;
}
