import { translate } from "@facetwise/language";

/** The problem of a model's text. `files` holds the tables that it reads. */
export async function problemOf(text, files = {}) {
  const readFile = async (path) => new TextEncoder().encode(files[path]);
  return (await translate({ model: { file: "model.fw", text }, readFile })).problem;
}
