import { type Family, nameOf } from "@facetwise/model";
import type { Result } from "@facetwise/optimizer";
import { formatCount, formatNumber, noiseLevel } from "@facetwise/view/data";
import type { Position } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { rangeOf } from "./ranges.js";

export interface ValueHint {
  readonly position: Position;
  readonly label: string;
  readonly tooltip: string;
}

const IN_LABEL = 4;
const IN_TOOLTIP = 24;

/** The offset after the semicolon that ends the statement in which `start` lies. */
function statementEnd(text: string, start: number): number {
  const tokens = /#.*|\/\*[^]*?\*\/|"[^"\n]*"|'[^'\n]*'|;/g;
  tokens.lastIndex = start;
  for (let token; (token = tokens.exec(text));) if (token[0] === ";") return tokens.lastIndex;
  return text.length;
}

function familyHint(family: Family, values: Float64Array): Omit<ValueHint, "position"> {
  const shown = Array.from(values.subarray(family.first, family.first + Math.min(family.count, IN_TOOLTIP)));
  const noise = family.dimension === 0 ? 1e-12 : noiseLevel(shown);
  const text = (k: number, digits: number): string => formatNumber(Math.abs(shown[k]) <= noise ? 0 : shown[k], digits);
  const lines = shown.map((_, k) => `${nameOf([family], family.first + k)} = ${text(k, 10)}`);
  if (family.count > IN_TOOLTIP) lines.push(`and ${formatCount(family.count - IN_TOOLTIP)} more`);
  const first = shown.slice(0, IN_LABEL).map((_, k) => text(k, 4));
  const list = `[${first.join(", ")}${family.count > IN_LABEL ? ", …" : ""}]`;
  return { label: `${family.name} = ${family.dimension === 0 ? text(0, 6) : list}`, tooltip: lines.join("\n") };
}

/** The values of a solution, each at the end of its declaration. */
export function valueHints(text: string, result: Result): ValueHint[] {
  const { values, objectiveName, objective, trueObjective } = result;
  if (!values) return [];
  const document = TextDocument.create("", "", 0, text);
  const after = (offset: number): Position => document.positionAt(statementEnd(text, offset));
  const hints = result.families.flatMap((family) =>
    family.place && family.count > 0
      ? [{ ...familyHint(family, values), position: after(document.offsetAt(rangeOf(family.place).start)) }]
      : [],
  );
  const name = /^\w+/.exec(objectiveName)?.[0];
  const declaration = name && new RegExp(`^([^#\\n]*?)\\b${result.sense}\\s+${name}\\b`, "m").exec(text);
  if (declaration) {
    const truth = result.status === "approximate" ? ` claimed, ${formatNumber(trueObjective, 7)} true` : "";
    const label = `${objectiveName} = ${formatNumber(objective, 7)}${truth}`;
    const position = after(declaration.index + declaration[1].length);
    hints.push({ position, label, tooltip: `Status: ${result.status}` });
  }
  return hints;
}
