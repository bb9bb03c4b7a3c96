// Writes dist/: the extension as one file, and the TextMate grammars as JSON.

import { writeFile } from "node:fs/promises";
import { build } from "esbuild";
import leag from "./grammars/leag.mjs";
import seag from "./grammars/seag.mjs";

await build({
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.js",
  bundle: true,
  minify: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
});
for (const [language, grammar] of Object.entries({ leag, seag })) {
  await writeFile(`dist/${language}.tmLanguage.json`, JSON.stringify(grammar, null, 2));
}
