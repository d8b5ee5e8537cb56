/** CBC reads 100 characters, the fewest of any solver. The rest is room for a suffix. */
const LONGEST = 80;
/** Words of LP files, and then of MPS files, that some reader does not take for a name. */
const KEYWORDS = [
  "m(in|ax)(imi[sz]e|imum)? subject such s[.]?t[.]? bounds? free gen(erals?)? int(egers?)? bin(ary|aries)? semis?",
  "sos[12]? s[12] end name obj(sense|name) rows columns rhs ranges? marker endata sets indicators [qc]section",
  "qc?matrix quadobj delayedrows modelcuts usercuts gencons pwl(obj|nam|con)",
].flatMap((words) => words.split(" "));
/** Nor may a name start as a number does. */
const RESERVED = new RegExp(
  `^(?:[^a-z_]|inf|nan|e(?:[0-9e]|$)|(?:${KEYWORDS.join("|").replaceAll("(", "(?:")})$)`,
  "i",
);
const SUBSTITUTES: Readonly<Record<string, string>> = { "[": "(", "]": ")", "-": "~" };
/** The character that stands for each ASCII code. "#" is never among them, which keeps it free for suffixes. */
const LEGAL = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  return (/[\w(),.]/.test(character) ? character : (SUBSTITUTES[character] ?? "_")).charCodeAt(0);
});
const UNDERSCORE = 95;

/**
 * Names that every reader of LP and MPS files takes, no two alike. `flow[1,a]` becomes `flow(1,a)`. Where that is
 * taken or too long, "#" and a number follow. They are held as bytes, since a large model has millions.
 */
export class LegalNames {
  bytes: Uint8Array;
  /** Name i is bytes[start[i]] up to bytes[start[i + 1]]. */
  readonly start: Int32Array;
  /** The names that lost characters or gained a number, with what they were. */
  readonly altered: [index: number, original: string][] = [];
  private count = 0;
  /** An open hash table of name numbers, each plus 1. */
  private readonly slots: Int32Array;

  constructor(capacity: number) {
    this.bytes = new Uint8Array(16 * capacity + 256);
    this.start = new Int32Array(capacity + 1);
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * capacity + 2)));
  }

  /** `number` tells this name from others that would be written alike. `fallback` stands in for a missing name. */
  add(name: string | undefined, fallback: string, number: number, suffix = ""): void {
    const first = this.start[this.count];
    if (first + 128 > this.bytes.length) {
      const larger = new Uint8Array(2 * this.bytes.length);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    const { bytes } = this;
    const text = name || fallback;
    let end = first;
    let lossy = false;
    if (RESERVED.test(text)) bytes[end++] = UNDERSCORE;
    for (let k = 0; k < text.length && k < LONGEST; k++) {
      const code = text.charCodeAt(k);
      const legal = code < 128 ? LEGAL[code] : UNDERSCORE;
      if (legal === UNDERSCORE && code !== UNDERSCORE) lossy = true;
      bytes[end++] = legal;
    }
    const numbered = !name || text.length > LONGEST || !this.claim(first, this.append(end, suffix));
    if (numbered) end = this.append(end, `#${number}`);
    if (name && (lossy || numbered)) this.altered.push([this.count, name]);
    this.start[++this.count] = this.append(end, suffix);
  }

  at(index: number): string {
    return String.fromCharCode(...this.bytes.subarray(this.start[index], this.start[index + 1]));
  }

  private append(at: number, text: string): number {
    for (let k = 0; k < text.length; k++) this.bytes[at + k] = text.charCodeAt(k);
    return at + text.length;
  }

  /** Enters the name that is being added, unless an earlier one equals it. */
  private claim(first: number, end: number): boolean {
    const { bytes, slots, start } = this;
    let hash = 0x811c9dc5 | 0;
    for (let k = first; k < end; k++) hash = Math.imul(hash ^ bytes[k], 0x01000193);
    const mask = slots.length - 1;
    let slot = (hash ^ (hash >>> 15)) & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const other = start[slots[slot] - 1];
      if (start[slots[slot]] - other !== end - first) continue;
      let k = end - first - 1;
      while (k >= 0 && bytes[other + k] === bytes[first + k]) k--;
      if (k < 0) return false;
    }
    slots[slot] = this.count + 1;
    return true;
  }
}
