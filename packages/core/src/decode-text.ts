export type TextEncoding = "UTF-8" | "UTF-16LE" | "UTF-16BE" | "Windows-1252";

/** Bytes 0x80 to 0x9F of Windows-1252. Node 20 decodes that encoding as Latin-1, which has control codes there. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Decodes a text file as people save it. A byte order mark is dropped, and line ends are left as they are. */
export function decodeText(bytes: Uint8Array): { text: string; encoding: TextEncoding } {
  const wide = wideEncodingOf(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), encoding: wide };
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return { text: new TextDecoder("utf-8", { fatal: !hasMark }).decode(bytes), encoding: "UTF-8" };
  } catch {
    const text = new TextDecoder("windows-1252").decode(bytes);
    return {
      text: text.replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 0x80]),
      encoding: "Windows-1252",
    };
  }
}

/** Without a mark, UTF-16 shows in the zero half of each digit, space and Latin letter. */
function wideEncodingOf(bytes: Uint8Array): TextEncoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "UTF-16LE";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "UTF-16BE";
  const pairs = Math.min(bytes.length >> 1, 2048);
  const zeros = [0, 0];
  for (let k = 0; k < 2 * pairs; k++) if (bytes[k] === 0) zeros[k & 1]++;
  if (zeros[1] > pairs / 8 + 4 * zeros[0]) return "UTF-16LE";
  return zeros[0] > pairs / 8 + 4 * zeros[1] ? "UTF-16BE" : undefined;
}
