import type { LegalNames } from "./legal-names.js";

const CHUNK = 1 << 16;
/** A writer asks whether the buffer is `full` at least once in this many bytes. */
const MARGIN = 2048;

/** Gathers ASCII text as bytes and hands it out in chunks, so that no string is made for a name or a small number. */
export class TextBuffer {
  private readonly bytes = new Uint8Array(CHUNK + MARGIN);
  private readonly decoder = new TextDecoder();
  private length = 0;
  private lineStart = 0;

  get full(): boolean {
    return this.length >= CHUNK;
  }

  get lineLength(): number {
    return this.length - this.lineStart;
  }

  take(): string {
    const chunk = this.decoder.decode(this.bytes.subarray(0, this.length));
    this.lineStart -= this.length;
    this.length = 0;
    return chunk;
  }

  text(text: string): this {
    const { bytes, length } = this;
    for (let k = 0; k < text.length; k++) bytes[length + k] = text.charCodeAt(k);
    this.length += text.length;
    return this;
  }

  name({ bytes: source, start }: LegalNames, index: number): this {
    const { bytes } = this;
    let at = this.length;
    for (let k = start[index], end = start[index + 1]; k < end; k++) bytes[at++] = source[k];
    this.length = at;
    return this;
  }

  /** The shortest digits that read back as the same double. */
  number(value: number): this {
    if ((value | 0) !== value || value < 0) return this.text(String(value));
    let end = this.length + 1;
    for (let rest = value; rest >= 10; rest = (rest / 10) | 0) end++;
    for (let at = end - 1, rest = value | 0; at >= this.length; at--, rest = (rest / 10) | 0)
      this.bytes[at] = 48 + (rest % 10);
    this.length = end;
    return this;
  }

  endLine(): this {
    this.bytes[this.length++] = 10;
    this.lineStart = this.length;
    return this;
  }

  line(text: string): this {
    return this.text(text).endLine();
  }
}
