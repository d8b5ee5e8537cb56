import { expect, test } from "vitest";
import { decodeText } from "../src/internal.js";

const text = "Größe;€\r\n1,5;–2\r\n";
const wide = (content: string) => Buffer.from(content, "utf16le");

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8", Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE", wide(text)],
  ["UTF-16LE", wide(`\ufeff${text}`)],
  ["UTF-16BE", wide(text).swap16()],
  ["UTF-16BE", wide(`\ufeff${text}`).swap16()],
  ["Windows-1252", Buffer.from("Größe;\x80\r\n1,5;\x962\r\n", "latin1")],
])("%s is recognised", (encoding, bytes) => expect(decodeText(bytes)).toEqual({ text, encoding }));

test("an empty file is empty text", () => expect(decodeText(new Uint8Array()).text).toBe(""));
