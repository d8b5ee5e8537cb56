import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { untilText } from "../workbench.js";
import { chooseSolver, untilFigure, untilNotice } from "./steps.js";

export const untrusted = {
  async "an untrusted workspace reads nothing outside it"({ code }) {
    await untilText(code.statusBar, /Restricted Mode/);
    await code.open("outside.fw");
    await code.editor.locator(".squiggly-error").first().waitFor();
    await code.clickLens("Preview");
    await untilNotice(code, /outside the workspace/);
  },

  async "an untrusted workspace solves, but writes no file and starts no program"({ code, workspace }) {
    await code.open("classic.mod");
    await code.command("Facetwise: Solve");
    await untilFigure(code, "most", 6);
    await untilNotice(code, /not written/);
    assert(!existsSync(join(workspace, "classic.out")));
    await chooseSolver(code, "CBC");
    await code.button("Solve again").click();
    await untilText(code.notifications, /CBC is a separate program/);
    await chooseSolver(code, "HiGHS");
  },
};
