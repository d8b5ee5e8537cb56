import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

/** Which of our packages each package may import. docs/architecture.md gives the reasons. */
const MAY_IMPORT = {
  core: [],
  milp: [],
  formulations: ["core", "milp"],
  "solver-highs": ["milp"],
  "solver-glpk": ["milp"],
  "solver-cbc": ["milp"],
  tables: ["core"],
  model: ["core"],
  language: ["core", "model", "tables"],
  optimizer: ["core", "model", "milp", "formulations"],
  view: ["core"],
};
const MAY_IMPORT_TYPES = { view: ["optimizer"] };
const MAY_USE_NODE = ["solver-cbc"];

const boundaries = Object.entries(MAY_IMPORT).map(([name, allowed]) => {
  const ours = [...Object.keys(MAY_IMPORT), "host"]
    .filter((other) => !allowed.includes(other))
    .map((other) => ({
      regex: `^@facetwise/${other}(/|$)`,
      allowTypeImports: MAY_IMPORT_TYPES[name]?.includes(other) ?? false,
      message: `${name} may not import ${other}.`,
    }));
  const byPath = { regex: "^(\\.\\./)+[^.]*/src/", message: "Import another package by its name." };
  const node = { regex: "^node:", message: `${name} must run in a browser too.` };
  const patterns = [...ours, byPath, ...(MAY_USE_NODE.includes(name) ? [] : [node])];
  return {
    files: [`packages/${name}/src/**`],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
});

export default defineConfig(
  { ignores: ["**/dist/", "release/", "**/.turbo/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { "no-undef": "off", "no-eval": "error", "no-new-func": "error", eqeqeq: "error" } },
  {
    files: ["{packages,apps}/*/src/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  boundaries,
);
