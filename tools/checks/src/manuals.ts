import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { members, read, root } from "./workspace.js";

export const manuals = [
  "README.md",
  ...readdirSync(join(root, "docs"), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => join("docs", name)),
  ...members.map(({ folder }) => join(folder, "README.md")).filter((file) => existsSync(join(root, file))),
];

/** A page's `js` blocks and `vplan` commands, each with the `text output` block that follows it, if any. */
export function examplesIn(file) {
  const examples = [];
  for (const [, kind, body] of read(root, file).matchAll(/^```(.*)\n([\s\S]*?)^```$/gm)) {
    if (kind === "js") examples.push({ code: body });
    if (kind === "text output") examples.at(-1).output = body;
    for (const [code, rest] of kind === "sh"
      ? body.replaceAll("\\\n", " ").matchAll(/^(?:vplan|npm start --) (.*)/gm)
      : []) {
      const words = rest.replace(/\s+#.*/, "").match(/"[^"]*"|'[^']*'|\S+/g);
      examples.push({ code, args: words.map((word) => word.replace(/^(["'])(.*)\1$/, "$2")) });
    }
  }
  return examples;
}

/** The script, with each `console.log` on a line that has a `// → ` comment made to print that line's number. */
export const labelled = (code) =>
  code
    .split("\n")
    .map((line, i) =>
      line.includes("// → ")
        ? line.replaceAll("console.log(", `(process.stdout.write("@${i} "), console.log)(`)
        : line,
    )
    .join("\n");

const literally = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/**
 * A `// → ` comment must be all that its own line of a labelled script printed, where "…" stands for any text. An
 * output block must be whole lines that follow each other in the output, where a line of "…" also stands for several.
 */
export function expectShown({ code, output }, printed) {
  for (const [i, line] of code.split("\n").entries()) {
    const shown = /\/\/ → (.*)/.exec(line)?.[1];
    if (shown === undefined) continue;
    const own = [...printed.matchAll(new RegExp(`^@${i} (.*)`, "gm"))].map(([, text]) => text);
    expect(own.join("\n"), line).toMatch(new RegExp(`^${literally(shown).replaceAll("…", ".*")}$`));
  }
  if (output === undefined) return;
  const pattern = literally(output).replace(/^…\n/gm, "(?:.*\\n)*").replaceAll("…", ".*");
  expect(printed.replace(/^@\d+ /gm, ""), code).toMatch(new RegExp(`^${pattern}`, "m"));
}
