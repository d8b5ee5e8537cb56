// Tells which data files belong to a model. It runs in the editor's own thread on files that may be huge or broken, so
// it skims the start of each text and parses nothing.

/** How many characters of a file are skimmed. */
export const SKIMMED = 1 << 20;

const COMMENTS_AND_STRINGS = /#.*|\/\*[^]*?(?:\*\/|$)|"[^"\n]*"|'[^'\n]*'/g;

function statementsOf(text: string): string[] {
  const statements = text.slice(0, SKIMMED).replace(COMMENTS_AND_STRINGS, " ").split(";");
  // What follows a `for` block has no semicolon before it.
  return statements.map((statement) => statement.replace(/^[\s}]+/, ""));
}

export interface DataNeeds {
  /** Whether the model has a data section. */
  readonly hasOwnData: boolean;
  /** The names that a data file may give values to: sets and parameters that are not computed, and variables. */
  readonly open: ReadonlySet<string>;
}

export function dataNeedsOf(model: string): DataNeeds {
  const open = new Set<string>();
  for (const statement of statementsOf(model)) {
    if (/^data\s*$/.test(statement)) return { hasOwnData: true, open };
    const [, keyword, name] = /^(set|param|var)\s+(\w+)/.exec(statement) ?? [];
    if (name && (keyword === "var" || !statement.includes(":="))) open.add(name);
  }
  return { hasOwnData: false, open };
}

/** The names that a data file gives values to. */
export function namesGivenBy(data: string): string[] {
  return statementsOf(data).flatMap((statement) => {
    const columns = /^param\s*(?:default\s+[^\s:]+\s*)?:(?!=)([^]*?):=/.exec(statement);
    if (columns) return columns[1].match(/\w+/g) ?? [];
    return /^(?:set|param|var)\s+(\w+)/.exec(statement)?.slice(1) ?? [];
  });
}

/** Most of the names that the file gives must be open, not all: a file with a misspelt name is still the model's. */
export function isDataFor({ open }: DataNeeds, names: readonly string[]): boolean {
  const known = names.filter((name) => open.has(name)).length;
  return known > 0 && 2 * known >= names.length;
}
