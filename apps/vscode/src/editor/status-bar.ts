import { basename } from "node:path";
import { SOLVER_NAMES, type SolverName } from "@facetwise/host/solver-names";
import { ConfigurationTarget, Disposable, StatusBarAlignment, commands, window, workspace } from "vscode";
import type { DataChoice } from "./data-choice.js";
import { isModel } from "./documents.js";
import type { Models } from "./models.js";
import { SOLVER_LABELS } from "./settings.js";

const SOLVER_NOTES: Readonly<Record<SolverName, string>> = {
  highs: "built in, and the fastest on most models",
  glpk: "built in, for small models",
  cbc: "the cbc program, which must be installed",
};

export async function chooseSolver(): Promise<void> {
  const settings = workspace.getConfiguration("facetwise");
  const solvers = SOLVER_NAMES.map((name) => ({
    name,
    label: `$(${name === settings.get("solver") ? "check" : "blank"}) ${SOLVER_LABELS[name]}`,
    description: name === "cbc" && !workspace.isTrusted ? "needs a trusted workspace" : SOLVER_NOTES[name],
  }));
  const more = { name: undefined, label: "$(gear) Gap and time limit…" };
  const choice = await window.showQuickPick([...solvers, more], { title: "Solver" });
  if (choice?.name) {
    const isWorkspaces = settings.inspect("solver")?.workspaceValue !== undefined;
    await settings.update(
      "solver",
      choice.name,
      isWorkspaces ? ConfigurationTarget.Workspace : ConfigurationTarget.Global,
    );
  } else if (choice) await commands.executeCommand("workbench.action.openSettings", "@ext:facetwise.facetwise");
}

/** Shows the solver and the data files while a model is in sight. A click changes either. */
export function showStatusBar(models: Models, data: DataChoice): Disposable {
  const solver = window.createStatusBarItem("solver", StatusBarAlignment.Right, 101);
  const files = window.createStatusBarItem("data", StatusBarAlignment.Right, 102);
  Object.assign(solver, { name: "Facetwise Solver", command: "facetwise.chooseSolver", tooltip: "Choose the solver" });
  Object.assign(files, { name: "Facetwise Data", command: "facetwise.chooseData" });
  let latest = 0;

  async function update(): Promise<void> {
    const turn = ++latest;
    const model = window.visibleTextEditors.some(({ document }) => isModel(document)) ? models.current : undefined;
    const name = workspace.getConfiguration("facetwise").get<SolverName>("solver")!;
    solver.text = `$(symbol-operator) ${SOLVER_LABELS[name] ?? "Choose a solver"}`;
    solver[model ? "show" : "hide"]();
    // A bad setting is reported by the command that needs it.
    const found = model && (await data.of(model).catch(() => undefined));
    if (turn !== latest) return;
    if (!found?.paths.length) return files.hide();
    files.text = `$(database) ${found.paths.map((path) => basename(path)).join(", ")}${found.isGuess ? "?" : ""}`;
    files.tooltip = found.isGuess
      ? "Several data files fit this model. It is checked with this one until you choose."
      : "Choose the data files";
    files.show();
  }

  void update();
  return Disposable.from(
    solver,
    files,
    window.onDidChangeActiveTextEditor(update),
    window.onDidChangeVisibleTextEditors(update),
    workspace.onDidOpenTextDocument(update),
    workspace.onDidSaveTextDocument(update),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration("facetwise") && update()),
    models.onDidChangeInput(update),
  );
}
