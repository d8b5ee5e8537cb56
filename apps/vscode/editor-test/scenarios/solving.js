import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { textOf, until, untilText } from "../workbench.js";
import { chooseSolver, untilErrors, untilFigure, untilNotice } from "./steps.js";

const untilStatus = (code, pattern) => untilText(code.panel.locator(".fw-status h2"), pattern);

async function untilFile(path) {
  await until(path, () => existsSync(path));
  return readFileSync(path, "utf8");
}

export const solving = {
  async "a certified solve gives the known objective on each solver"({ code }) {
    await code.open("aire clôturée.fw");
    for (const solver of ["GLPK", "CBC", "HiGHS"]) {
      await chooseSolver(code, solver);
      await code.clickLens("Solve");
      await untilText(code.panel.locator(".subtitle"), new RegExp(solver));
      await untilStatus(code, /^Optimal$/);
      await untilFigure(code, "size", 12);
      await untilFigure(code, "Bound", 12);
    }
    await untilText(code.panel.locator("main"), /Operating points/);
  },

  async "a solve takes unsaved text, leaves hints until an edit, and saves CSV and HTML"({ code, workspace }) {
    await code.open("fixed.fw");
    await code.replace(7, 30, 2, "48");
    await code.command("Facetwise: Solve");
    await untilStatus(code, /^Approximate$/);
    await untilFigure(code, "True size", 48);
    await untilText(code.lines, /var x >= 0;\s*x = 8/);
    await code.button("Save CSV").click();
    await code.acceptSave("fixed-solution.csv");
    assert.match(await untilFile(join(workspace, "fixed-solution.csv")), /^y,(6|5\.99999)/m);
    await code.button("Save HTML").click();
    await code.acceptSave("fixed.html");
    assert.match(await untilFile(join(workspace, "fixed.html")), /True size/);
    await code.replace(2, 1, 0, " ");
    await until(
      "the hints to go",
      () => textOf(code.lines),
      (text) => !text.includes("x = 8"),
    );
  },

  async "a solve asks among several data files, and remembers"({ code }) {
    await code.open("ship.fw");
    await code.clickLens("Solve");
    await code.pick("small.dat");
    await untilFigure(code, "value", 30);
    await code.replace(4, 17, 0, "1 + ");
    await code.command("Facetwise: Solve");
    await untilFigure(code, "value", 31);
    await code.open("large.dat");
    await code.command("Facetwise: Solve");
    await untilFigure(code, "value", 61);
  },

  async "a solve takes the unsaved text of a table"({ code }) {
    await code.open("pump map.csv");
    await code.replace(7, 5, 1, "8");
    await code.open("pump.fw");
    await code.clickLens("Solve");
    await untilFigure(code, "most", 8);
  },

  async "solving again does not take an untitled model that is gone for an empty one"({ code }) {
    await code.command("Facetwise: New Example");
    await code.pick("tank");
    await code.clickLens("Solve");
    await code.button("Solve again").waitFor();
    await code.tabs.first().click();
    await code.command("View: Revert and Close Editor");
    await code.tabs.nth(1).waitFor({ state: "detached" });
    await code.button("Solve again").click();
    await untilText(code.notifications, /Untitled-1 has been closed/);
  },

  async "a .mod file is solved, and its output is written only then"({ code, workspace }) {
    await code.open("classic.mod");

    assert(!existsSync(join(workspace, "classic.out")));
    await code.command("Facetwise: Solve");
    await untilFigure(code, "most", 6);
    assert.equal(await untilFile(join(workspace, "classic.out")), "n=3");
  },

  async "the rows in conflict are marked"({ code }) {
    await code.open("clash.fw");
    await code.clickLens("Solve");
    await untilStatus(code, /^Infeasible$/);
    await untilErrors(code, 2);
    await code.button("clash.fw:5").click();
    await untilText(code.statusBar, /Ln 5,/);
    await code.replace(5, 16, 1, "7");
    await untilErrors(code, 0);
  },

  async "stop keeps the best solution, and closing the panel ends a solve"({ code }) {
    await code.open("split.fw");
    await code.clickLens("Solve");
    await untilText(code.statusBar, /Solving split\.fw: best \d/);
    await untilText(code.figure("Best solution"), /^\d/);
    await code.command("Facetwise: Stop");
    await untilStatus(code, /^Feasible/);
    await untilText(code.panel.locator(".subtitle"), /stopped/);
    await code.button("Solve again").click();
    await untilText(code.statusBar, /Solving split\.fw/);
    await code.tabs.filter({ hasText: "Results" }).click({ button: "middle" });
    await until(
      "the solve to end",
      () => textOf(code.statusBar),
      (text) => !text.includes("Solving"),
    );
  },

  async "a crashed worker gives a message, and the next solve works"({ code, extension }) {
    const path = join(extension, "worker", "worker.mjs");
    const worker = readFileSync(path);
    await code.open("markup.fw");
    try {
      writeFileSync(path, "process.exit(7);");
      await code.clickLens("Solve");
      await untilNotice(code, /exit code 7/);
    } finally {
      writeFileSync(path, worker);
    }
    await code.button("Solve again").click();
    await untilFigure(code, "total", 2);
    // The model's members look like HTML, and stay text.
    await untilText(code.panel.locator("table"), /<b>bold<\/b>/);
    assert.equal(await code.panel.locator("main :is(img, b)").count(), 0);
  },

  async "compare fills in its table"({ code }) {
    await code.open("aire clôturée.fw");
    await code.clickLens("Compare methods");
    await code.button("Compare again").waitFor();
    const table = await textOf(code.panel.locator("tbody tr"));
    for (const method of ["triangle", "rectangle", "one-dimensional", "certified"])
      assert.match(table, new RegExp(method));
    assert.match(table, /certified.*\b(12|11\.99)/);
  },

  async "export writes an LP file, and asks for a surface where there is none"({ code, workspace }) {
    await code.open("aire clôturée.fw");
    await code.command("Facetwise: Export MILP");
    await code.pick("triangle, 5×5 grid");
    await code.acceptSave("aire clôturée.lp");
    await untilText(code.notifications, /Wrote aire clôturée\.lp/);
    const path = join(workspace, "aire clôturée.lp");
    assert.match(readFileSync(path, "utf8"), /fence:/);
    assert.match(execFileSync("cbc", [path, "solve"], { encoding: "utf8" }), /Objective value:\s+12\.0/);
  },

  async "the walkthrough leads to a solved example, in an untitled document"({ code }) {
    await code.command("Welcome: Open Walkthrough...");
    await code.input.fill("Facetwise");
    await code.pick("Get Started with Facetwise");
    const walkthrough = code.page.locator(".gettingStartedContainer");
    await walkthrough.getByRole("button", { name: "Open the Example", exact: true }).click();
    await code.tabs.filter({ hasText: "Untitled-1" }).waitFor();
    await walkthrough.getByText("Solve it", { exact: true }).click();
    await walkthrough.getByRole("button", { name: "Solve", exact: true }).click();
    await untilStatus(code, /^Optimal$/);
  },

  async "an example that reads a table is saved with it"({ code, workspace }) {
    await code.command("Facetwise: New Example");
    await code.pick("heat-pump");
    await code.acceptSave("heat-pump.fw");
    await code.clickLens("Preview");
    await untilText(code.figure("Pieces"), /^\d/);
    assert(existsSync(join(workspace, "heat-pump.csv")));
  },

  async "a new example is checked and previewed while untitled"({ code }) {
    await code.command("Facetwise: New Example");
    await code.pick("hydro");
    await code.clickLens("Preview");
    await untilFigure(code, "Pieces", 128);
    await code.replace(3, 1, 0, "var wrong >= nothing;");
    await untilErrors(code, 1);
  },
};
