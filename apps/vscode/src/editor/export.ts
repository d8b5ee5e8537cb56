import { InputError, type SurfaceOptions } from "@facetwise/core";
import { METHODS } from "@facetwise/core/internal";
import { toInputError } from "@facetwise/host/protocol";
import { describeSize } from "@facetwise/view/internal";
import { CancellationError, commands, window } from "vscode";
import { inEditorWords } from "../text/notice.js";
import { fileNameOf } from "./documents.js";
import { withoutLinks } from "./messages.js";
import type { Models } from "./models.js";
import type { Runs } from "./runs.js";
import { askWhereToSave } from "./save.js";

const GRIDS = [9, 5, 17];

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
    const checking = { label: `Checking ${fileNameOf(model.uri)}`, key: `check ${model.uri}` };
    const { model: checked, mistakes } = await runs.run({ kind: "check", ...input }, checking);
    if (!checked) throw toInputError(mistakes[0]);
    const surface = checked.terms.length > 0 && !checked.milp ? await askForSurface() : undefined;

    const uri = await askWhereToSave(model.uri, ".lp", "Export MILP", { "CPLEX LP": ["lp"], "Free MPS": ["mps"] });
    const name = fileNameOf(uri);
    if (!/\.(lp|mps)$/i.test(name)) throw new InputError(`${name} names no format`, "End the name in .lp or .mps.");
    const { size, negated, ...outcome } = await runs.run(
      { kind: "export", ...input, surface, path: uri.fsPath, format: /\.lp$/i.test(name) ? "lp" : "mps" },
      { label: `Exporting ${name}`, key: `export ${uri}` },
    );
    const negation = "MPS has no portable way to maximize, so the file minimizes the negated objective.";
    const warnings = [...(negated ? [negation] : []), ...outcome.warnings.map(inEditorWords)];
    const message = withoutLinks([`Wrote ${name}: ${describeSize(size)}.`, ...warnings].join(" "));
    const shown =
      warnings.length > 0 ? window.showWarningMessage(message, "Open") : window.showInformationMessage(message, "Open");
    // `showTextDocument` would refuse a file too large to hand to extensions.
    void shown.then((choice) => choice && commands.executeCommand("vscode.open", uri));
  };
}
