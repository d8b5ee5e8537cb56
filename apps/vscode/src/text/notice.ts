import { InputError, type Place } from "@facetwise/core";
import { faultOf } from "@facetwise/host/fault";

/** A mistake or a fault, as plain data and in the editor's words. */
export interface Notice {
  readonly message: string;
  readonly remedy: string;
  readonly place?: Place;
}

/** The libraries name options of the command line. In the editor, settings and the model's own words take their place. */
export function inEditorWords(text: string): string {
  return text
    .replace(/--max-[\w-]+ \(limits\.(\w+) in the library\)/, '"$1" in the setting facetwise.limits')
    .replace(/on the command line, such as --solver .*/, "in the status bar.")
    .replace(/with --grid or --tolerance/, "with an approximate statement")
    .replace(/--(sheet|range|columns|decimal)\b/g, "‘$1’");
}

export function noticeOf(error: unknown): Notice {
  const { message, remedy } = error instanceof InputError ? error : faultOf(error);
  return {
    message: inEditorWords(message),
    remedy: inEditorWords(remedy),
    place: error instanceof InputError ? error.place : undefined,
  };
}

/** One line, for a notification. */
export function noticeText({ message, remedy, place }: Notice): string {
  const where = place ? `${place.file}:${place.line}:${place.column}: ` : "";
  return `${where}${message.replace(/\.$/, "")}. ${remedy}`;
}
