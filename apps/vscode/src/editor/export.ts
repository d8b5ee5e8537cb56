import { InputError, type Method, type SurfaceOptions } from "@facetwise/core";
import { describeSize } from "@facetwise/view/internal";
import { CancellationError, window } from "vscode";
import { inEditorWords } from "../text/notice.js";
import { fileNameOf } from "./documents.js";
import { withoutLinks } from "./messages.js";
import type { Models } from "./models.js";
import type { Runs } from "./runs.js";
import { askWhereToSave } from "./save.js";

const METHODS: readonly Method[] = ["triangle", "rectangle", "one-dimensional"];
const GRIDS = [9, 5, 17];

/** The message of a model that is nonlinear and asks for no surface. */
function needsSurface(error: unknown): boolean {
  return error instanceof InputError && /fixed surface/.test(error.message);
}

async function askForSurface(): Promise<SurfaceOptions> {
  const choices = METHODS.flatMap((method) =>
    GRIDS.map((grid) => ({ label: `${method}, ${grid}×${grid} grid`, surface: { method, grid } })),
  );
  const choice = await window.showQuickPick(choices, {
    title: "A nonlinear model becomes a MILP on a fixed surface",
    placeHolder: "Choose one for every function, or write approximate statements into the model",
    ignoreFocusOut: true,
  });
  if (!choice) throw new CancellationError();
  return choice.surface;
}

export function exportCommand(models: Models, runs: Runs) {
  return async (target?: unknown): Promise<void> => {
    const model = await models.find(target);
    const input = await models.inputOf(model, true);
    const uri = await askWhereToSave(model.uri, "Export MILP", { "CPLEX LP": ["lp"], "Free MPS": ["mps"] });
    const name = fileNameOf(uri);
    if (!/\.(lp|mps)$/i.test(name)) throw new InputError(`${name} names no format`, "End the name in .lp or .mps.");
    const job = { kind: "export", ...input, path: uri.fsPath, format: /\.lp$/i.test(name) ? "lp" : "mps" } as const;
    const request = { label: `Exporting ${name}`, key: `export ${uri}` };
    const {
      size,
      negated,
      warnings: remarks,
    } = await runs.run(job, request).catch(async (error: unknown) => {
      if (!needsSurface(error)) throw error;
      return runs.run({ ...job, surface: await askForSurface() }, request);
    });
    const negation = "MPS has no portable way to maximize, so the file minimizes the negated objective.";
    const warnings = [...(negated ? [negation] : []), ...remarks.map(inEditorWords)];
    const message = withoutLinks([`Wrote ${name}: ${describeSize(size)}.`, ...warnings].join(" "));
    const shown =
      warnings.length > 0 ? window.showWarningMessage(message, "Open") : window.showInformationMessage(message, "Open");
    void shown.then((choice) => choice && window.showTextDocument(uri));
  };
}
