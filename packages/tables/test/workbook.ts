import { strToU8, zipSync } from "fflate";
import { columnLetters } from "../src/sheet.js";

type Value = number | string | null | { formula: string; saved?: number };
const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function cellXml(value: Value, address: string) {
  if (value === null) return "";
  if (typeof value === "number") return `<c r="${address}"><v>${value}</v></c>`;
  if (typeof value === "string") return `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  return `<c r="${address}"><f>${value.formula}</f>${value.saved === undefined ? "" : `<v>${value.saved}</v>`}</c>`;
}

/** The smallest .xlsx that holds these sheets. Rows and cells may be sparse arrays. */
export function workbook(sheets: Record<string, Value[][]>): Uint8Array {
  const names = Object.keys(sheets);
  const each = (write: (name: string, n: number) => string) => names.map((name, k) => write(name, k + 1)).join("");
  const parts: Record<string, string> = {
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${each((name, n) => `<sheet name="${name}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, n) => `<Relationship Id="r${n}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
  };
  names.forEach((name, k) => {
    const rows = sheets[name].map(
      (cells, i) =>
        `<row r="${i + 1}">${cells.map((value, j) => cellXml(value, columnLetters(j) + (i + 1))).join("")}</row>`,
    );
    parts[`xl/worksheets/sheet${k + 1}.xml`] = `<worksheet ${MAIN}><sheetData>${rows.join("")}</sheetData></worksheet>`;
  });
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}
