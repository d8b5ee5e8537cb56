/**
 * A spreadsheet runs a cell that starts with = + - or @, and one that splits at another separator starts a cell after
 * that too. An apostrophe at each such place keeps the text as text. A negative number among subscripts is left alone.
 */
const FORMULA_START = /(?<=^|[,;\t\r\n])(?=[\s"]*(?:[=+@]|-(?![\d.,e-]+\]$)))/g;

export function cell(content: number | string): string {
  if (typeof content === "number") return String(content);
  const text = content.replace(FORMULA_START, "'");
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
