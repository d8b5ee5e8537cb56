import { type Family, nameOf } from "@facetwise/model";
import type { Result } from "@facetwise/optimizer";
import { formatCount, formatNumber, noiseLevel } from "@facetwise/view/internal";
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

/** A few values are listed. Many are summed up by their range, which tells more than the first few would. */
function familyHint(family: Family, values: Float64Array): Omit<ValueHint, "position"> {
  const { name, first, count, dimension } = family;
  const own = Array.from(values.subarray(first, first + count));
  const noise = dimension === 0 ? 0 : noiseLevel(own);
  const text = (value: number, digits: number): string => formatNumber(Math.abs(value) <= noise ? 0 : value, digits);
  const lines = own.slice(0, IN_TOOLTIP).map((value, k) => `${nameOf([family], first + k)} = ${text(value, 10)}`);
  if (count > IN_TOOLTIP) lines.push(`and ${formatCount(count - IN_TOOLTIP)} more`);
  const tooltip = lines.join("\n");
  if (dimension === 0) return { label: `${name} = ${text(own[0], 6)}`, tooltip };
  if (count <= IN_LABEL) return { label: `${name} = [${own.map((value) => text(value, 4)).join(", ")}]`, tooltip };
  const [lowest, highest] = [Math.min, Math.max].map((pick) =>
    text(
      own.reduce((a, b) => pick(a, b)),
      4,
    ),
  );
  if (lowest === highest) return { label: `${name} = ${lowest} throughout`, tooltip };
  const nonzero = own.filter((value) => Math.abs(value) > noise).length;
  const share = nonzero < count ? `, ${formatCount(nonzero)} of ${formatCount(count)} nonzero` : "";
  return { label: `${name} = ${lowest} … ${highest}${share}`, tooltip };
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
