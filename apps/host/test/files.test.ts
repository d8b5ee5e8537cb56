import fs, { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "@facetwise/core";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { Fault } from "../src/fault.js";
import { createReadFile, locate, readBytes, readSource } from "../src/read-source.js";
import { variablesCsv } from "../src/variables-csv.js";
import { checkWritable, writeFiles } from "../src/write-files.js";

let folder: string;
const at = (...names) => join(folder, ...names);
const read = (name) => readFileSync(at(name), "utf8");

beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "facetwise größe "))));
afterEach(() => {
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

describe("reading", () => {
  test.each([
    ["UTF-8 with a BOM", Buffer.from("\ufeff# Größe")],
    ["UTF-16", Buffer.from("\ufeff# Größe", "utf16le")],
    ["Windows-1252", Buffer.from("# Größe", "latin1")],
  ])("decodes %s", (_, bytes) => {
    writeFileSync(at("a.fw"), bytes);
    expect(readSource({ file: "a.fw" }, { folder })).toEqual({ file: "a.fw", text: "# Größe" });
  });

  test.each([0, 1, 65_536, 200_001])("reads all of %i bytes", (size) => {
    const bytes = Buffer.from(Array.from({ length: size }, (_, k) => k % 251));
    writeFileSync(at("a"), bytes);
    expect(bytes.equals(readBytes(at("a")))).toBe(true);
  });

  test("holds files and unsaved text to the size limit", () => {
    writeFileSync(at("a.fw"), "12345678901");
    expect(readBytes(at("a.fw"), { limits: { fileBytes: 11 } })).toHaveLength(11);
    expect(() => readBytes(at("a.fw"), { limits: { fileBytes: 10 } })).toThrow(/11 bytes, over the limit of 10/);
    expect(() => readSource({ file: "b", text: "12345678901" }, { limits: { fileBytes: 10 } })).toThrow(/limit/);
  });

  test("names a missing file and a folder", () => {
    expect(() => readBytes("absent.fw", { folder })).toThrow("cannot read absent.fw: there is no such file");
    expect(() => readBytes(folder)).toThrow(InputError);
  });

  test("finds a table beside the model that mentions it", async () => {
    mkdirSync(at("models"));
    writeFileSync(at("models", "t.csv"), "beside");
    writeFileSync(at("t.csv"), "above");
    const readFile = createReadFile({ folder });
    expect(String(await readFile("t.csv", join("models", "m.fw")))).toBe("beside");
    expect(String(await readFile("../t.csv", join("models", "m.fw")))).toBe("above");
  });

  test("stays inside the folders allowed, whatever the way out", () => {
    for (const name of ["work", "work-too"]) mkdirSync(at(name));
    writeFileSync(at("work", "..in.csv"), "in");
    writeFileSync(at("work-too", "out.csv"), "out");
    symlinkSync(at("work-too"), at("work", "link"), "junction");
    const access = { folder: at("work"), confineTo: [at("work")] };
    expect(String(readBytes("..in.csv", access))).toBe("in");
    for (const path of ["../work-too/out.csv", at("work-too", "out.csv"), "link/out.csv", "link/new.csv"])
      expect(() => locate(path, access), path).toThrow(/outside the workspace/);
    expect(() => locate("..in.csv", { ...access, confineTo: [] })).toThrow(/outside the workspace/);
  });
});

describe("writing", () => {
  test("replaces, appends, and takes chunks", () => {
    writeFileSync(at("a"), "old");
    writeFileSync(at("b"), "one ");
    writeFiles([
      { path: at("a"), text: Array(30_000).fill("größe") },
      { path: at("b"), text: "two ", append: true },
      { path: at("b"), text: "three", append: true },
    ]);
    expect([read("a"), read("b")]).toEqual(["größe".repeat(30_000), "one two three"]);
    expect(readdirSync(folder).sort()).toEqual(["a", "b"]);
  });

  test("changes no file when the disk fills during the last one", () => {
    for (const name of ["a", "b"]) writeFileSync(at(name), "old");
    const write = fs.writeFileSync;
    vi.spyOn(fs, "writeFileSync").mockImplementation((file, text) => {
      if (text === "too much") throw Object.assign(new Error("ENOSPC"), { code: "ENOSPC" });
      write(file, text);
    });
    const files = [
      { path: at("a"), text: "new" },
      { path: at("b"), text: "too much", append: true },
    ];
    expect(() => writeFiles(files)).toThrow(
      expect.objectContaining({ constructor: Fault, message: `cannot write ${at("b")}: the disk is full` }),
    );
    expect([read("a"), read("b"), readdirSync(folder).length]).toEqual(["old", "old", 2]);
  });

  test("changes no file when its chunks end in an error", () => {
    writeFileSync(at("a"), "old");
    function* chunks() {
      yield "x".repeat(100_000);
      throw new Error("half way");
    }
    expect(() => writeFiles([{ path: at("a"), text: chunks() }])).toThrow("half way");
    expect([read("a"), readdirSync(folder)]).toEqual(["old", ["a"]]);
  });

  test("writes through a link, and keeps a private file private", ({ skip }) => {
    skip(process.platform === "win32", "needs POSIX links and modes");
    writeFileSync(at("real"), "old", { mode: 0o600 });
    symlinkSync(at("real"), at("link"));
    writeFiles([{ path: at("link"), text: "new" }]);
    expect([read("real"), fs.statSync(at("real")).mode & 0o777]).toEqual(["new", 0o600]);
  });

  test("refuses a hopeless path beforehand, and makes nothing", () => {
    writeFileSync(at("file"), "");
    expect(() => checkWritable(at("absent", "a.csv"))).toThrow(/folder does not exist/);
    expect(() => checkWritable(at("file", "a.csv"))).toThrow(/folder does not exist/);
    expect(() => checkWritable(folder)).toThrow(/is a folder/);
    checkWritable(at("a.csv"));
    expect(readdirSync(folder)).toEqual(["file"]);
  });
});

describe("the CSV of variables", () => {
  const csvOf = (...subscripts) =>
    [
      ...variablesCsv({
        families: [
          { name: "x", first: 0, count: subscripts.length, dimension: 1, subscripts },
          { name: "y", first: subscripts.length, count: 1, dimension: 0, subscripts: [] },
        ],
        values: Float64Array.from([...subscripts.map(() => 0.1 + 0.2), -2]),
        reducedCosts: null,
      }),
    ].join("");

  test("keeps full precision, and quotes what needs it", () => {
    expect(csvOf(-1, 'a "b"')).toBe(
      "name,value,variable,index1\n" +
        "x[-1],0.30000000000000004,x,-1\n" +
        '"x[a ""b""]",0.30000000000000004,x,"a ""b"""\n' +
        "y,-2,y,\n",
    );
  });

  test.each(["=1+1", "+A1", "-A1", "@SUM(A1)", " =1", "\t=1", "a;=1", "a,=1", "a\n=1", '"=1', "-1+A1", "-1,2+A1"])(
    "lets no spreadsheet take %j for a formula",
    (text) => {
      const [line] = csvOf(text).split("\ny,");
      expect(line).not.toMatch(/[,;\t\n][\s"]*[=+@-]/);
    },
  );
});
