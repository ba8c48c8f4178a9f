import js from "@eslint/js";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import imports from "eslint-plugin-import-x";
import ts from "typescript-eslint";

const INTEGRATOR_INSIDES = {
  regex: "quadrature/(?!index\\.js$)",
  message: "Use the integrator through its declared interface, quadrature/index.js.",
};
const BEYOND_THE_LIBRARY = {
  regex: "^[^.]|/notebooks/|/test/",
  message: "The library imports no package, nothing of Node's and nothing of the kit's.",
};
const forbid = (...patterns) => ({ "no-restricted-imports": ["error", { patterns }] });

export default ts.config(
  { ignores: ["dist", "notebooks/html", "**/.*/"] },
  js.configs.recommended,
  ts.configs.strict,
  {
    files: ["src/**/*.ts", "notebooks/kit/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["src/**/*.ts", "notebooks/kit/**/*.ts"],
    plugins: { "import-x": imports },
    settings: { "import-x/resolver-next": [createTypeScriptImportResolver()], "import-x/extensions": [".ts"] },
    rules: { "import-x/no-cycle": ["error", { ignoreExternal: true }] },
  },
  { files: ["src/**/*.ts"], rules: forbid(BEYOND_THE_LIBRARY, INTEGRATOR_INSIDES) },
  { files: ["notebooks/kit/**/*.ts"], rules: forbid(INTEGRATOR_INSIDES) },
  {
    files: ["notebooks/kit/**/*.{ts,cjs}"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: "Identifier[name=/^(rm|cp)Sync$/]",
          message: "Some releases of Node 24 mishandle links and non-ASCII paths here: see `remove` in bootstrap.cjs.",
        },
      ],
    },
  },
  {
    // The script that old Nodes must be able to parse. The type checker knows its globals.
    files: ["notebooks/kit/**/*.cjs"],
    rules: {
      "no-undef": "off",
      "@typescript-eslint/no-require-imports": "off",
      "@typescript-eslint/no-unused-vars": ["error", { caughtErrorsIgnorePattern: "^_" }],
    },
  },
);
