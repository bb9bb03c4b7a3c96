// The rules for the page of `leag view` and for the VS Code extension. Paths start at the checkout.

import js from "@eslint/js";
import typescript from "typescript-eslint";

const PAGE = "leag/view/assets/scripts";
/** A folder of the page imports only from itself and from those after it. */
const PAGE_FOLDERS = ["controls", "layout", "document", "tools"];

const downwardImports = PAGE_FOLDERS.slice(1).map((folder, index) => {
  const above = PAGE_FOLDERS.slice(0, index + 1).map((name) => `../${name}/*`);
  return {
    files: [`${PAGE}/${folder}/*.js`],
    rules: { "no-restricted-imports": ["error", { patterns: above }] },
  };
});

export default [
  { ignores: ["**/dist/"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    rules: {
      complexity: ["error", 12],
      eqeqeq: "error",
      "max-depth": ["error", 3],
      "max-lines": ["error", 250],
      "max-lines-per-function": ["error", 60],
      "max-params": ["error", 4],
      "no-nested-ternary": "error",
      "no-var": "error",
      "prefer-const": "error",
      // Users' text may hold control characters, and the page looks for them.
      "no-control-regex": "off",
    },
  },
  {
    files: [`${PAGE}/**/*.js`],
    rules: {
      // The type checker knows the browser's names, and reports any other.
      "no-undef": "off",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "Users' text must stay text. Use make() from tools/dom.js.",
        })),
      ],
    },
  },
  ...downwardImports,
];
