// The script of every panel: a header, the preview's controls, a notice, and a picture that `@facetwise/view` draws.
import type { Place } from "@facetwise/core";
import { type View, mountView } from "@facetwise/view";
import type { Notice } from "../text/notice.js";
import { Controls } from "./controls.js";
import { create } from "./create.js";
import type { Action, PageMessage, PageState } from "./messages.js";
import { TableControls } from "./table-controls.js";

declare function acquireVsCodeApi(): { postMessage(message: PageMessage): void; setState(source: string): void };

const editor = acquireVsCodeApi();
const onReveal = (place: Place): void => editor.postMessage({ kind: "reveal", place });
const controls = new Controls((settings) => editor.postMessage({ kind: "settings", settings }));
const table = new TableControls((fields) => editor.postMessage({ kind: "table", fields }));
const title = create("h1");
const subtitle = create("span", { className: "subtitle" });
const busy = create("span", { className: "busy", role: "status" });
const actions = create("div", { className: "actions" });
const notice = create("div", { className: "notice", role: "alert", hidden: true });
const stage = create("main");
const heading = create("div", { className: "heading" }, title, create("p", {}, subtitle, busy));
const top = create("div", { className: "top" }, heading, actions);
const header = create("header", {}, top, table.element, controls.element, notice);
document.body.append(header, stage);
let view: View | undefined;

/** Buttons are kept from one state to the next, so that a click that spans a redraw still counts. */
function showActions(wanted: readonly Action[]): void {
  const existing = [...actions.querySelectorAll("button")];
  const buttons = wanted.map(({ id, label, tooltip = "", isPrimary, isDisabled = false }) =>
    Object.assign(existing.find((button) => button.name === id) ?? create("button", { name: id }), {
      textContent: label,
      title: tooltip,
      className: isPrimary ? "primary" : "",
      disabled: isDisabled,
      onclick: () => editor.postMessage({ kind: "action", id }),
    }),
  );
  if (buttons.length !== existing.length || buttons.some((button, k) => button !== existing[k])) {
    actions.replaceChildren(...buttons);
  }
}

function showNotice(shown: Notice | null): void {
  notice.hidden = !shown;
  if (!shown) return notice.replaceChildren();
  const { message, remedy, place } = shown;
  const link =
    place && create("button", { className: "link", onclick: () => onReveal(place) }, `${place.file}:${place.line}`);
  notice.replaceChildren(
    create("p", {}, ...(link ? [link, " "] : []), message),
    create("p", { className: "remedy" }, remedy),
  );
}

window.addEventListener("message", ({ data: changes }: MessageEvent<Partial<PageState>>) => {
  if (changes.title !== undefined) title.textContent = changes.title;
  if (changes.subtitle !== undefined) subtitle.textContent = changes.subtitle;
  if (changes.source) editor.setState(changes.source);
  if (changes.table !== undefined) table.show(changes.table);
  if (changes.busy !== undefined) {
    busy.textContent = changes.busy;
    document.body.ariaBusy = String(changes.busy !== null);
  }
  if (changes.actions) showActions(changes.actions);
  if (changes.notice !== undefined) showNotice(changes.notice);
  if (changes.controls !== undefined) controls.show(changes.controls);
  if (changes.picture === null) {
    view?.dispose();
    view = undefined;
  } else if (changes.picture && view) view.update(changes.picture);
  else if (changes.picture) view = mountView(stage, changes.picture, { onReveal });
});
editor.postMessage({ kind: "ready" });
