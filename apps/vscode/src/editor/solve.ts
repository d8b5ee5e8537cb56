import type { SolveOutcome } from "@facetwise/host/job";
import { variablesCsv } from "@facetwise/host/variables-csv";
import { writeFiles } from "@facetwise/host/write-files";
import type { Progress } from "@facetwise/optimizer";
import { progressPicture, solutionPicture } from "@facetwise/view/data";
import { CancellationError, type Uri, commands, workspace } from "vscode";
import { type Notice, inEditorWords, noticeOf } from "../text/notice.js";
import { fileNameOf } from "./documents.js";
import { type Models, dataNamesOf } from "./models.js";
import { BLANK, type Panels } from "./panel.js";
import type { Runs } from "./runs.js";
import { saveCsvAction, saveHtmlAction } from "./save.js";
import { SOLVER_LABELS, solverSettings } from "./settings.js";
import type { SolutionMarks } from "./solution-marks.js";

const REDRAW_MS = 400;
const SILENT_REDRAW_MS = 1000;
const STOPPED = { request: "stopped", "time-limit": "stopped at the time limit" };

/** Writes the files that the model's own statements ask for, and says what went wrong with its output. */
function writeOutput({ files, outputError }: SolveOutcome): Notice | null {
  if (outputError) return noticeOf(outputError);
  if (files.length > 0 && !workspace.isTrusted) {
    const message = "the model's output files were not written, since the workspace is not trusted";
    return { message, remedy: "Trust the workspace, and solve again." };
  }
  try {
    writeFiles(files);
    return null;
  } catch (error) {
    return noticeOf(error);
  }
}

export function solveCommand(extensionUri: Uri, models: Models, runs: Runs, panels: Panels, marks: SolutionMarks) {
  return async (target?: unknown): Promise<void> => {
    const model = await models.find(target);
    const { timeLimit, ...settings } = solverSettings();
    const input = await models.inputOf(model, true);
    const mark = marks.expect(model);
    const [title, key] = [fileNameOf(model.uri), `solve ${model.uri}`];
    const details = [...dataNamesOf(input), SOLVER_LABELS[settings.solver]];
    const panel = panels.open("results", `Results: ${title}`, model.uri);
    const stop = { id: "stop", label: "Stop", tooltip: "Keep the best solution so far", run: () => runs.stop(key) };
    const again = {
      id: "again",
      label: "Solve again",
      run: () => commands.executeCommand("facetwise.solve", model.uri),
    };
    panel.show({ ...BLANK, title, subtitle: details.join(" · "), busy: "Solving…", actions: [stop] });

    const history: Progress[] = [];
    let [heard, drawn] = [0, 0];
    // A solver may be silent for long. The clock and the plot go on meanwhile.
    const redraw = setInterval(() => {
      const [last, now] = [history.at(-1), Date.now()];
      if (!last || (heard < drawn && now < drawn + SILENT_REDRAW_MS)) return;
      drawn = now;
      panel.show({ picture: progressPicture([...history, { ...last, seconds: last.seconds + (now - heard) / 1000 }]) });
    }, REDRAW_MS);
    try {
      const outcome = await runs.run(
        { kind: "solve", ...input, ...settings },
        {
          label: `Solving ${title}`,
          key,
          timeLimit,
          endSignal: panel.closed,
          onProgress: (progress) => {
            history.push(progress);
            heard = Date.now();
          },
          onStop: () => panel.show({ busy: "Stopped. Collecting the best solution…", actions: [] }),
        },
      );
      const { result, stopped } = outcome;
      const subtitle = [...details, ...(stopped ? [STOPPED[stopped]] : [])].join(" · ");
      const picture = { ...solutionPicture(result, outcome), warnings: result.warnings.map(inEditorWords) };
      const csv = result.values ? [saveCsvAction(model.uri, () => variablesCsv(result))] : [];
      const html = saveHtmlAction(extensionUri, model.uri, { title, subtitle, picture });
      panel.show({ subtitle, busy: null, picture, notice: writeOutput(outcome), actions: [again, ...csv, html] });
      mark(result);
    } catch (error) {
      if (!(error instanceof CancellationError)) panel.show({ ...BLANK, notice: noticeOf(error), actions: [again] });
    } finally {
      clearInterval(redraw);
    }
  };
}
