import type { ComparisonRow } from "@facetwise/optimizer";
import { comparisonPicture } from "@facetwise/view/data";
import { CancellationError, type Uri, commands } from "vscode";
import { noticeOf } from "../text/notice.js";
import { fileNameOf } from "./documents.js";
import { type Models, dataNamesOf } from "./models.js";
import { BLANK, type Panels } from "./panel.js";
import type { Runs } from "./runs.js";
import { saveHtmlAction } from "./save.js";
import { SOLVER_LABELS, compareGrids, solverSettings } from "./settings.js";

export function compareCommand(extensionUri: Uri, models: Models, runs: Runs, panels: Panels) {
  return async (target?: unknown): Promise<void> => {
    const model = await models.find(target);
    const [{ solver, timeLimit, ...settings }, grids] = [solverSettings(), compareGrids()];
    const input = await models.inputOf(model, true);
    const [title, key] = [fileNameOf(model.uri), `compare ${model.uri}`];
    const details = [...dataNamesOf(input), SOLVER_LABELS[solver]];
    const panel = panels.open("comparison", `Comparison: ${title}`, model.uri);
    const stop = { id: "stop", label: "Stop", tooltip: "Keep the runs that have ended", run: () => runs.stop(key) };
    const run = (): unknown => commands.executeCommand("facetwise.compare", model.uri);
    const again = { id: "again", label: "Compare again", run };
    panel.show({ ...BLANK, title, subtitle: details.join(" · "), busy: "Comparing…", actions: [stop] });

    const ended: ComparisonRow[] = [];
    let isStopping = false;
    try {
      const { rows, stopped } = await runs.run(
        { kind: "compare", ...input, ...settings, solvers: [solver], grids },
        {
          label: `Comparing ${title}`,
          key,
          timeLimit,
          endSignal: panel.closed,
          onRow: (row) => {
            ended.push(row);
            panel.show({ picture: comparisonPicture(ended, { running: true }) });
          },
          onProgress: ({ phase }) => isStopping || panel.show({ busy: phase }),
          onStop: () => {
            isStopping = true;
            panel.show({ busy: "Stopped. Collecting the last run…", actions: [] });
          },
        },
      );
      const subtitle = [...details, ...(stopped ? ["stopped early"] : [])].join(" · ");
      const picture = comparisonPicture(rows);
      const html = saveHtmlAction(extensionUri, model.uri, { title, subtitle, picture });
      panel.show({ subtitle, busy: null, picture, actions: [again, html] });
    } catch (error) {
      if (error instanceof CancellationError) return;
      const picture = ended.length > 0 ? comparisonPicture(ended) : null;
      panel.show({ busy: null, notice: noticeOf(error), picture, actions: [again] });
    }
  };
}
