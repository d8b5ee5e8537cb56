import { once } from "node:events";
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { ModelBuilder } from "@facetwise/milp";
import { createGlpkSolver } from "@facetwise/solver-glpk";
import { createHighsSolver } from "@facetwise/solver-highs";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { afterAll, expect, test, vi } from "vitest";
import { isInstalled } from "./programs.js";

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const WASM = {
  "highs.wasm": path("../packages/solver-highs/node_modules/highs/build/highs.wasm"),
  "glpk.wasm": path("../packages/solver-glpk/node_modules/glpk.js/dist/glpk.wasm"),
};
const BACKENDS = [
  ["HiGHS", createHighsSolver, WASM["highs.wasm"]],
  ["GLPK", createGlpkSolver, WASM["glpk.wasm"]],
] as const;
const folder = mkdtempSync(join(tmpdir(), "facetwise-bundle-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Its optimum is 3 times the number of columns. */
function trucks(count = 1) {
  const builder = new ModelBuilder("maximize");
  for (let j = 0; j < count; j++) builder.addRow([builder.addColumn({ cost: 1, integer: true })], [2], -Infinity, 7);
  return builder.build();
}

/** A bundle that solves a small model with both solvers, and hands the optima to `report`. */
async function bundle(platform: "node" | "browser", report: string) {
  const contents = `
    import { ModelBuilder } from "@facetwise/milp";
    import { createGlpkSolver } from "@facetwise/solver-glpk";
    import { createHighsSolver } from "@facetwise/solver-highs";
    const builder = new ModelBuilder("maximize");
    builder.addRow([builder.addColumn({ cost: 1, integer: true })], [2], -Infinity, 7);
    const solve = (create) => create().solve(builder.build()).then(({ objective }) => objective, String);
    (${report})(await Promise.all([createHighsSolver, createGlpkSolver].map(solve)));`;
  const outfile = join(folder, `${platform}.mjs`);
  const stdin = { contents, resolveDir: path(".") };
  await build({
    stdin,
    outfile,
    platform,
    bundle: true,
    minify: true,
    format: "esm",
    conditions: ["@facetwise/source"],
    external: ["node:*"],
  });
  return outfile;
}

test("both solve bundled in a worker thread, and print nothing", async () => {
  for (const [name, source] of Object.entries(WASM)) copyFileSync(source, join(folder, name));
  const file = await bundle(
    "node",
    '(optima) => import("node:worker_threads").then((m) => m.parentPort.postMessage(optima))',
  );
  const worker = new Worker(file, { stdout: true, stderr: true, execArgv: [] });
  const [[optima], ...printed] = await Promise.all([
    once(worker, "message"),
    worker.stdout.toArray(),
    worker.stderr.toArray(),
  ]);
  expect(optima).toEqual([3, 3]);
  expect(printed.flat()).toEqual([]);
});

test("both solve in a browser", async ({ skip }) => {
  skip(!isInstalled("/usr/bin/chromium"), "chromium is not installed");
  const files: Record<string, string> = {
    ...WASM,
    "main.js": await bundle("browser", "(optima) => (globalThis.optima = optima)"),
  };
  const browser = await chromium.launch({
    executablePath: "/usr/bin/chromium",
    args: ["--host-resolver-rules=MAP * ~NOTFOUND"],
  });
  try {
    const page = await browser.newPage();
    await page.route("**/*", (route) => {
      const file = files[new URL(route.request().url()).pathname.slice(1)];
      return route.fulfill(
        file ? { path: file } : { contentType: "text/html", body: '<script type="module" src="main.js"></script>' },
      );
    });
    await page.goto("http://solvers.test/", { timeout: 0 });
    expect(await (await page.waitForFunction("globalThis.optima", null, { timeout: 0 })).jsonValue()).toEqual([3, 3]);
  } finally {
    await browser.close();
  }
});

test.each(BACKENDS)(
  "%s takes its WebAssembly as bytes or as a path, and says when it is missing",
  async (name, create, file) => {
    for (const wasm of [readFileSync(file), file]) expect((await create({ wasm }).solve(trucks())).objective).toBe(3);
    for (const wasm of [join(folder, "absent.wasm"), ...Object.values(WASM).filter((other) => other !== file)])
      await expect(create({ wasm }).solve(trucks())).rejects.toThrow(`${name} could not be loaded`);
  },
);

test.each(BACKENDS)("%s reports a lack of memory, and the next solve works", async (name, create) => {
  const solver = create();
  const session = await solver.openLp?.(trucks());
  await Promise.all([solver.solve(trucks()), session?.solve()]);
  const grow = vi.spyOn(WebAssembly.Memory.prototype, "grow").mockImplementation(() => {
    throw new RangeError("Maximum memory size exceeded");
  });
  await expect(solver.solve(trucks(150_000)).finally(() => grow.mockRestore())).rejects.toMatchObject({
    name: "SolverError",
    message: expect.stringMatching(new RegExp(`^${name} .*memory`)),
  });
  expect((await solver.solve(trucks())).objective).toBe(3);
  if (session) expect((await session.solve()).objective).toBe(3.5);
});
