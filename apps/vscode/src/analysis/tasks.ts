// The work that an analyst does off the main thread, and what it gives back. None of it solves a model or runs its output.
import type { Axis, SurfaceError } from "@facetwise/core";
import type { ModelInput } from "@facetwise/host/job";
import type { ModelAccess } from "@facetwise/host/read-source";
import type { ApproximationPicture } from "@facetwise/view/data";
import type { Position, TextEdit } from "vscode-languageserver";
import type { Notice } from "../text/notice.js";
import type { PreviewControls, PreviewSettings, TableFields } from "../webview/messages.js";

export interface CheckTask {
  readonly kind: "check";
  readonly input: ModelInput;
}

/** The widest range of any member of a family of variables. */
export interface VariableFacts {
  readonly count: number;
  readonly declared: readonly [lower: number, upper: number];
  readonly derived: readonly [lower: number, upper: number];
}

export interface Check {
  readonly errors: readonly Notice[];
  readonly warnings: readonly string[];
  /** By name. Empty if there is an error. */
  readonly variables: ReadonlyMap<string, VariableFacts>;
}

export interface MeasureTask {
  readonly kind: "measure";
  readonly input: ModelInput;
  /** Of a declared function. */
  readonly name: string;
}

export interface FunctionFacts {
  readonly axes: readonly Axis[];
  /** Whether an `approximate` statement asks for this surface. Otherwise it is the default one. */
  readonly isFixed: boolean;
  readonly label: string;
  readonly pieces: number;
  readonly error: SurfaceError;
}

export interface TableTarget {
  readonly kind: "table";
  readonly file: string;
  readonly fields: TableFields;
  readonly access: ModelAccess;
}

export type PreviewTarget =
  /** What lies under the cursor. Where nothing does, the subject with the key `previous` stays. */
  | { readonly kind: "cursor"; readonly input: ModelInput; readonly position: Position; readonly previous?: string }
  /** `start` is the formula's offset in the model. A formula from any other document comes with an empty model. */
  | { readonly kind: "selection"; readonly input: ModelInput; readonly formula: string; readonly start: number }
  | TableTarget;

/** Settings made with the controls. They lapse when the model's own settings are no longer `basis`. */
export interface Choice extends PreviewSettings {
  readonly basis: string;
}

export interface PreviewTask {
  readonly kind: "preview";
  readonly target: PreviewTarget;
  /** By the key of their subject. */
  readonly choices: ReadonlyMap<string, Choice>;
  /** The fingerprint of the finished picture that is on show, which need not be made again. */
  readonly shown?: string;
}

/** What is being previewed, known before its surface is. */
export interface PreviewHeading {
  readonly key: string;
  readonly basis: string;
  readonly title: string;
  readonly description: string;
  readonly controls: PreviewControls;
  /** Writes the settings into the model. Null where the subject is no declared function. */
  readonly edit: TextEdit | null;
  /** Whether the model says just this already. */
  readonly isWritten: boolean;
  /** Statements that would declare and approximate the subject. */
  readonly declaration: string;
}

export type PreviewStep =
  | { readonly kind: "heading"; readonly heading: PreviewHeading }
  | { readonly kind: "phase"; readonly phase: string }
  | { readonly kind: "picture"; readonly picture: ApproximationPicture; readonly counts: readonly number[] };

export interface TaskKinds {
  check: { task: CheckTask; step: never; outcome: Check };
  measure: { task: MeasureTask; step: never; outcome: FunctionFacts };
  /** The outcome is the fingerprint of the last picture. */
  preview: { task: PreviewTask; step: PreviewStep; outcome: string };
}

export type Task = TaskKinds[keyof TaskKinds]["task"];
export type StepOf<T extends Task> = TaskKinds[T["kind"]]["step"];
export type OutcomeOf<T extends Task> = TaskKinds[T["kind"]]["outcome"];
