import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { members, read, root } from "./workspace.js";

export const manuals = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => join("docs", name)),
  ...members.map(({ folder }) => join(folder, "README.md")).filter((file) => existsSync(join(root, file))),
];

/**
 * A page's `js` blocks and `vplan` commands, each with what it must print: a script's `// → ` comments, and
 * the lines of a `text output` block for the last command before it.
 */
export function examplesIn(file) {
  const examples = [];
  for (const [, kind, body] of read(root, file).matchAll(/^```(.*)\n([\s\S]*?)^```$/gm)) {
    if (kind === "js")
      examples.push({ code: body, shown: [...body.matchAll(/\/\/ → (.*)/g)].map(([, text]) => text) });
    if (kind === "text output")
      examples.at(-1).shown.push(...body.split("\n").filter((line) => line !== "…"));
    for (const [code, rest] of kind === "sh"
      ? body.replaceAll("\\\n", " ").matchAll(/^(?:vplan|npm start --) (.*)/gm)
      : []) {
      const words = rest.replace(/\s+#.*/, "").match(/"[^"]*"|'[^']*'|\S+/g);
      examples.push({ code, args: words.map((word) => word.replace(/^(["'])(.*)\1$/, "$2")), shown: [] });
    }
  }
  return examples;
}
