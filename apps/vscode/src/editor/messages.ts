import { InputError } from "@facetwise/core";
import { Stopped } from "@facetwise/host/fault";
import { CancellationError, window } from "vscode";
import { noticeOf, noticeText } from "../text/notice.js";

/** A notification turns `[label](target)` into a link, even to a command. A model's text must stay text. */
export function withoutLinks(text: string): string {
  return text.replaceAll("](", "]\u200b(");
}

/** Shows why a command failed. One that the user called off needs no message. */
export function showFailure(error: unknown): void {
  if (error instanceof CancellationError || error instanceof Stopped) return;
  if (!(error instanceof InputError)) console.error(error);
  void window.showErrorMessage(withoutLinks(`Facetwise: ${noticeText(noticeOf(error))}`));
}
