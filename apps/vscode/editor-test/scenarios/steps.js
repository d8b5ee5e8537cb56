import { until, untilText, textOf } from "../workbench.js";

export async function chooseSolver(code, label) {
  const item = code.statusBar.locator('[id$=".solver"]');
  if ((await untilText(item, /\w/)).includes(label)) return;
  await item.click();
  await code.pick(new RegExp(label));
  await untilText(item, new RegExp(label));
}

/** Waits until a figure of the panel is a number near the one expected. */
export function untilFigure(code, label, expected) {
  const isNear = (text) => Math.abs(parseFloat(text.replaceAll(",", "")) - expected) <= 5e-4 * Math.max(1, expected);
  return until(`${label} to be ${expected}`, () => textOf(code.figure(label)), isNear);
}

export function untilNotice(code, pattern) {
  return untilText(code.panel.locator(".notice"), pattern);
}

/** Waits until the status bar counts so many errors. */
export function untilErrors(code, count) {
  return untilText(code.statusBar.locator('[id="status.problems"]'), new RegExp(`^\\s*${count}\\s`));
}
