/**
 * Two or three header names or positions between commas, or null for any other text. Quotes keep a comma inside a name,
 * and make a number a name.
 */
export function parseColumns(text: string): (string | number)[] | null {
  const fields = [...`${text},`.matchAll(/\s*(?:"([^"]*)"|([^,]*?))\s*,/gy)];
  const chosen = fields.map(([, quoted, bare]) => quoted ?? (/^\d+$/.test(bare) ? Number(bare) : bare));
  return chosen.length >= 2 && chosen.length <= 3 && chosen.every(Boolean) ? chosen : null;
}

export const COLUMNS_ADVICE = "Give two or three header names or positions from 1, such as rpm,kW,fuel or 1,2,5.";
