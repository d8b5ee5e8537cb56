/** Shows control characters as a mark, so that a user's text cannot move the cursor or restyle the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n\r\f]/gu, "\ufffd");
}
