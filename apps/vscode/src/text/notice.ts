import { InputError, type Place } from "@facetwise/core";
import { faultOf } from "@facetwise/host/fault";

/** A mistake or a fault, as plain data and in the editor's words. */
export interface Notice {
  readonly message: string;
  readonly remedy: string;
  readonly place?: Place;
}

/** The libraries name options of the command line. The editor has settings in their place. */
function inEditorWords(remedy: string): string {
  return remedy
    .replace(/--max-[\w-]+ \(limits\.(\w+) in the library\)/, '"$1" in the setting facetwise.limits')
    .replace(/--time-limit\b/g, "the setting facetwise.timeLimit")
    .replace(/--gap\b/g, "the setting facetwise.gap");
}

export function noticeOf(error: unknown): Notice {
  const { message, remedy } = error instanceof InputError ? error : faultOf(error);
  return { message, remedy: inEditorWords(remedy), place: error instanceof InputError ? error.place : undefined };
}

/** One line, for a notification. */
export function noticeText({ message, remedy, place }: Notice): string {
  const where = place ? `${place.file}:${place.line}:${place.column}: ` : "";
  return `${where}${message.replace(/\.$/, "")}. ${remedy}`;
}
