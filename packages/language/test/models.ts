import { InputError } from "@facetwise/core";
import { formatExpression } from "@facetwise/core/internal";
import { nameOf } from "@facetwise/model";
import { expect } from "vitest";
import { translate } from "../src/index.js";

/** The input for a model called m.fw. Files that end in .dat are its data, and the others can be read. */
export function inputOf(text, files = {}, options = {}) {
  const data = Object.keys(files).filter((file) => file.endsWith(".dat"));
  const readFile = async (path) => {
    if (!(path in files)) throw new Error("no such file");
    return typeof files[path] === "string" ? new TextEncoder().encode(files[path]) : files[path];
  };
  return {
    model: { file: "m.fw", text },
    data: data.map((file) => ({ file, text: files[file] })),
    readFile,
    ...options,
  };
}

export const translated = (text, files, options) => translate(inputOf(text, files, options));
export const problemOf = async (text, files, options) => (await translated(text, files, options)).problem;

/** What a model prints above solve, without the headings of display. */
export async function printed(text, files, options) {
  const { output } = await (await translated(text, files, options)).report(null);
  return output.replace(/^Display statement.*\n/gm, "").trimEnd();
}

/** A model's first mistake, as `file:line:column: message // remedy`. */
export async function mistakeOf(text, files, options) {
  const error = await translated(text, files, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  return `${error.place.file}:${error.place.line}:${error.place.column}: ${error.message} // ${error.remedy}`;
}

export const written = (problem, expression) =>
  formatExpression(expression, (k) => nameOf(problem.variables.families, k));
