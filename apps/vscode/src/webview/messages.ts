// What crosses between a panel and its page.
import type { Axis, Place, SurfaceOptions } from "@facetwise/core";
import type { Picture } from "@facetwise/view";
import type { Notice } from "../text/notice.js";

/** What the controls of a preview choose. */
export interface PreviewSettings {
  readonly options: SurfaceOptions;
  readonly axes: readonly Axis[];
}

export interface PreviewControls extends PreviewSettings {
  /** Whether the axes' ranges are the user's to choose, as a selected formula's are. */
  readonly hasRanges: boolean;
  /** The breakpoints on each axis of the surface that is shown. Empty for a mesh. */
  readonly counts: readonly number[];
}

/** Which part of a table file is read, and how, as it was typed. An empty field leaves the choice to the reader. */
export interface TableFields {
  readonly sheet: string;
  readonly range: string;
  readonly columns: string;
  readonly decimal: "" | "point" | "comma";
}

export interface Action {
  readonly id: string;
  readonly label: string;
  readonly tooltip?: string;
  readonly isPrimary?: boolean;
  readonly isDisabled?: boolean;
}

/** All that a page shows. A message to the page holds the parts that have changed. */
export interface PageState {
  readonly title: string;
  readonly subtitle: string;
  /** The URI of the document that is previewed. The editor keeps it for the page over a restart. */
  readonly source?: string;
  /** What is being waited for. */
  readonly busy: string | null;
  readonly notice: Notice | null;
  readonly actions: readonly Action[];
  readonly controls: PreviewControls | null;
  readonly table: TableFields | null;
  readonly picture: Picture | null;
}

export type PageMessage =
  | { readonly kind: "ready" }
  | { readonly kind: "action"; readonly id: string }
  | { readonly kind: "reveal"; readonly place: Place }
  | { readonly kind: "table"; readonly fields: TableFields }
  | { readonly kind: "settings"; readonly settings: PreviewSettings };
