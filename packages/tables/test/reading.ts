import { InputError } from "@facetwise/core";
import { type TableOptions, readTable } from "../src/index.js";

export const read = (content: string | Uint8Array, options: Partial<TableOptions> = {}) =>
  readTable(typeof content === "string" ? new TextEncoder().encode(content) : content, { file: "t.csv", ...options });

export async function tableOf(...args: Parameters<typeof read>) {
  const { function: f } = await read(...args);
  if (f.kind !== "table") throw new Error(`a function of kind ${f.kind}`);
  return f.table;
}

export async function refusalOf(...args: Parameters<typeof read>): Promise<InputError> {
  const outcome = await read(...args).catch((error) => error);
  if (outcome instanceof InputError) return outcome;
  throw outcome instanceof Error ? outcome : new Error(`it was read as: ${outcome.description}`);
}
