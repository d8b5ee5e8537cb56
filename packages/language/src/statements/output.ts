import type { Place } from "@facetwise/core";
import { checkLimit } from "@facetwise/core/internal";
import type { Quota } from "../quota.js";
import { counted } from "../text/members.js";
import type { ModelOutput } from "../translation.js";

/** The memory of a file without its text, in the values that `Quota` counts. */
const EMPTY_FILE = 64;

/** Text that grows at its end. Pieces are joined in batches, since millions of small strings would fill the heap. */
export class Channel {
  length = 0;
  private batches = "";
  private pieces: string[] = [];

  constructor(
    private readonly name: string,
    private readonly quota: Quota,
    readonly append = false,
  ) {}

  write(text: string, place: Place): void {
    const length = (this.length += text.length);
    checkLimit(
      this.quota.limits,
      "fileBytes",
      length,
      () => `${this.name} grows to ${counted(length, "character")}`,
      place,
    );
    this.quota.keep(text.length / 8, place);
    if (this.pieces.push(text) < 4096) return;
    this.batches = this.text;
    this.pieces = [];
  }

  get text(): string {
    return this.batches + this.pieces.join("");
  }
}

/** What the model prints and writes. It is all held back, so that a file can be written whole or not at all. */
export class Output {
  readonly terminal: Channel;
  readonly files = new Map<string, Channel>();

  constructor(private readonly quota: Quota) {
    this.terminal = new Channel("the model's output", quota);
  }

  open(path: string, append: boolean, place: Place): Channel {
    // glpsol knows these three names on every system.
    if (path === "/dev/stdout" || path === "/dev/stderr") return this.terminal;
    if (path === "/dev/null") return new Channel(path, this.quota);
    if (!this.files.has(path)) this.quota.keep(EMPTY_FILE, place);
    const channel = (append && this.files.get(path)) || new Channel(path, this.quota, append);
    this.files.set(path, channel);
    return channel;
  }

  snapshot(): ModelOutput {
    const files = Array.from(this.files, ([path, { text, append }]) => ({ path, text, append }));
    return { output: this.terminal.text, files };
  }
}
