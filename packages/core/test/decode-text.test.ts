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

test.each(["", "\ufeff"])("a stray byte does not garble the rest of a UTF-8 file that starts with %j", (mark) => {
  const bytes = Buffer.concat([Buffer.from(`${mark}Süd # 20 `), Buffer.from("°C", "latin1")]);
  expect(decodeText(bytes)).toEqual({ text: "Süd # 20 °C", encoding: "UTF-8" });
});

test("Windows-1252 may hold a pair of bytes that is UTF-8 by chance", () =>
  expect(decodeText(Buffer.from("\x84Fuß\x93", "latin1"))).toEqual({ text: "„Fuß“", encoding: "Windows-1252" }));
