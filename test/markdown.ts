/** What the test of the docs reads in a Markdown page. */
export interface Page {
  /** `name` is the word after the language, as in ```csv prices.csv */
  readonly blocks: { language: string; name?: string; line: number; text: string }[];
  readonly links: string[];
  readonly anchors: string[];
}

const FENCE = /^( *)(`{3,})(\S*)(?: +(\S+))?.*\n([\s\S]*?)^ *\2 *$/gm;

/** As GitHub makes it of a heading. */
const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

export function readPage(markdown: string): Page {
  const blocks = [...markdown.matchAll(FENCE)].map(({ 1: indent, 3: language, 4: name, 5: text, index }) => ({
    language,
    name,
    line: markdown.slice(0, index).split("\n").length,
    text: text.replace(new RegExp(`^${indent}`, "gm"), ""),
  }));
  const prose = markdown.replace(FENCE, "");
  const links = [...prose.replace(/`[^`\n]*`/g, "").matchAll(/\]\(([^)\s]+)|\b(?:src|href)="([^"]+)"/g)];
  return {
    blocks,
    links: links.map((match) => match[1] ?? match[2]),
    anchors: [...prose.matchAll(/^#+ (.+)$/gm)].map((match) => anchorOf(match[1])),
  };
}

/** The `$ facetwise` lines of a console block. One that is meant to fail ends in a comment such as `# exits 2`. */
export function commandsIn(block: string) {
  return [...block.replaceAll("\\\n", " ").matchAll(/^\$ facetwise (.*)$/gm)].map(([line, rest]) => {
    const words = rest.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
    const end = words.findIndex((word) => /^[#|>]/.test(word));
    return {
      line,
      args: (end < 0 ? words : words.slice(0, end)).map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2")),
      exitCode: Number(/# exits (\d)/.exec(rest)?.[1] ?? 0),
    };
  });
}
