import { existsSync, readFileSync } from "node:fs";
import { valueAt } from "@facetwise/core";
import { expect, test } from "vitest";
import { read, refusalOf } from "./reading.js";

const folder = new URL("../../../../shared/data/tables/", import.meta.url);

test("published tables give their published values", async ({ skip }) => {
  skip(!existsSync(folder), "../shared/data/tables is absent");
  for (const { file, args, facts, refuse } of JSON.parse(readFileSync(new URL("cases.json", folder), "utf8"))) {
    const option = (name: string) => (args.includes(name) ? args[args.indexOf(name) + 1] : undefined);
    const options = {
      file,
      sheet: option("--sheet"),
      range: option("--range"),
      columns: option("--columns")?.split(","),
    };
    const bytes = readFileSync(new URL(file, folder));
    if (refuse) expect((await refusalOf(bytes, options)).message).toMatch(/--(range|columns|sheet)/);
    else {
      const { function: f } = await read(bytes, options);
      for (const [x, y, z] of facts) expect(valueAt(f, x, y) / z, file).toBeCloseTo(1, 9);
    }
  }
});
