export type TextEncoding = "UTF-8" | "UTF-16LE" | "UTF-16BE" | "Windows-1252";

/** Bytes 0x80 to 0x9F of Windows-1252. Node 20 decodes that encoding as Latin-1, which has control codes there. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const SEQUENCE_OR_BYTE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** É, Ó to Ü or ß before a closing quote, a dash or a no-break space is Windows-1252 that happens to be valid UTF-8. */
const BY_CHANCE = /^[\xc9\xd3-\xdf][\x85\x91-\x97\xa0\xab\xbb]/;
const SLICE = 1 << 13;

/** Decodes a text file as people save it. A byte order mark is dropped, and line ends are left as they are. */
export function decodeText(bytes: Uint8Array): { text: string; encoding: TextEncoding } {
  const wide = wideEncodingOf(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), encoding: wide };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes), encoding: "UTF-8" };
  } catch {
    return decodeNarrow(bytes);
  }
}

/** Bytes that are not all UTF-8. A file that two editors have saved is UTF-8 still, with strays in Windows-1252. */
function decodeNarrow(bytes: Uint8Array): { text: string; encoding: TextEncoding } {
  let latin1 = "";
  for (let at = 0; at < bytes.length; at += SLICE)
    latin1 += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + SLICE));
  const single = (byte: string): string => WINDOWS_1252[byte.charCodeAt(0) - 0x80] ?? byte;
  let lead = 0;
  for (const [found] of latin1.matchAll(SEQUENCE_OR_BYTE)) lead += found.length > 1 && !BY_CHANCE.test(found) ? 1 : -1;
  if (lead < 0 && !latin1.startsWith("\xef\xbb\xbf"))
    return { text: latin1.replace(/[\x80-\x9f]/g, single), encoding: "Windows-1252" };
  const utf8 = new TextDecoder();
  const text = latin1.replace(SEQUENCE_OR_BYTE, (found) =>
    found.length > 1 ? utf8.decode(Uint8Array.from(found, (byte) => byte.charCodeAt(0))) : single(found),
  );
  return { text, encoding: "UTF-8" };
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
