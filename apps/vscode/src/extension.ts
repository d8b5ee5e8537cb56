import { commands, type ExtensionContext } from "vscode";
import { compareCommand } from "./editor/compare.js";
import { DataChoice } from "./editor/data-choice.js";
import { exportCommand } from "./editor/export.js";
import { startLanguageClient } from "./editor/language-client.js";
import { showFailure } from "./editor/messages.js";
import { Models } from "./editor/models.js";
import { newExampleCommand } from "./editor/new-example.js";
import { Panels } from "./editor/panel.js";
import { Previews } from "./editor/preview.js";
import { Runs } from "./editor/runs.js";
import { SolutionMarks } from "./editor/solution-marks.js";
import { solveCommand } from "./editor/solve.js";
import { chooseSolver, showStatusBar } from "./editor/status-bar.js";

let stopLanguageClient: (() => Promise<void>) | undefined;

export function activate({ extensionUri, workspaceState, subscriptions }: ExtensionContext): void {
  const data = new DataChoice(workspaceState);
  const models = new Models(data);
  const [runs, panels, marks] = [new Runs(extensionUri), new Panels(extensionUri), new SolutionMarks(data)];
  const previews = new Previews(extensionUri, models, panels);
  subscriptions.push(data, models, runs, panels, marks, previews, showStatusBar(models, data));
  stopLanguageClient = startLanguageClient(extensionUri, models, data);
  void commands.executeCommand("setContext", "facetwise.active", true);

  const handlers: Record<string, (...parameters: never[]) => unknown> = {
    preview: (target, position) => previews.show(target, position),
    solve: solveCommand(extensionUri, models, runs, panels, marks),
    compare: compareCommand(extensionUri, models, runs, panels),
    export: exportCommand(models, runs),
    stop: () => runs.stopAll(),
    newExample: newExampleCommand(extensionUri),
    chooseSolver,
    chooseData: async () => data.ask(await models.find()),
  };
  for (const [name, handler] of Object.entries(handlers)) {
    const guarded = async (...parameters: never[]): Promise<void> => {
      try {
        await handler(...parameters);
      } catch (error) {
        showFailure(error);
      }
    };
    subscriptions.push(commands.registerCommand(`facetwise.${name}`, guarded));
  }
}

/** The editor waits for this, and for no subscription. */
export async function deactivate(): Promise<void> {
  await stopLanguageClient?.();
}
