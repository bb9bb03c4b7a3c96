// For each file of the job, the innermost TextMate scope of each character, by VS Code's own engine.

import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import leag from "../../../editors/vscode/grammars/leag.mjs";
import seag from "../../../editors/vscode/grammars/seag.mjs";

const require = createRequire(new URL("../../../editors/vscode/", import.meta.url));
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");

await oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
const registry = new textmate.Registry({ onigLib: oniguruma, loadGrammar: async () => null });
const grammars = { leag: await registry.addGrammar(leag), seag: await registry.addGrammar(seag) };

function scopes(file) {
  const grammar = grammars[file.split(".").at(-1)];
  let state = textmate.INITIAL;
  const lines = readFileSync(file, "utf8").replace(/\n$/, "").split("\n");
  return lines.map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.flatMap(({ startIndex, endIndex, scopes }) =>
      [...line.slice(startIndex, endIndex)].map(() => scopes.slice(1).at(-1) ?? ""),
    );
  });
}

writeFileSync("result.json", JSON.stringify(JSON.parse(readFileSync("job.json", "utf8")).map(scopes)));
