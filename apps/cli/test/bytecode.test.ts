// The worker's saved bytecode is used where it fits, and changes no result where it does not.
import { spawnSync } from "node:child_process";
import { cpSync, rmSync, statSync, truncateSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { cacheOf } from "@facetwise/host/worker/cached-script";
import { expect, test } from "vitest";
import { COMMAND, PRODUCT, folder, write } from "./command.js";

const SPY = `
  const vm = require("node:vm");
  vm.Script = class extends vm.Script {
    constructor(source, options) {
      super(source, options);
      require("node:fs").writeSync(2, this.cachedDataRejected === false ? "bytecode" : "source");
    }
  };`;

test.each([
  ["as built", "bytecode", () => {}, []],
  ["missing", "source", (cache) => rmSync(cache), []],
  ["cut short", "source", (cache) => truncateSync(cache, statSync(cache).size >> 1), []],
  ["made under other flags", "source", () => {}, ["--no-lazy"]],
])("with a cache that is %s, the worker runs from %s", (_, used, spoil, flags) => {
  const copy = join(folder, "copy");
  cpSync(dirname(COMMAND), copy, { recursive: true });
  spoil(cacheOf(join(copy, "jobs.js")));
  const command = [join(copy, basename(COMMAND)), "solve", write("m.fw", PRODUCT), "--json"];
  const run = spawnSync(process.execPath, [...flags, "--require", `./${write("spy.cjs", SPY)}`, ...command], {
    cwd: folder,
    encoding: "utf8",
  });
  expect(run.stderr).toBe(used);
  expect(JSON.parse(run.stdout)).toMatchObject({ status: "optimal", objective: expect.closeTo(4, 3) });
});
