// Builds dist/workbench.html, which holds the page, its styles and its worker.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { licencesIn } from "@vplan/config/licences";
import { build, defaultClientConditions } from "vite";
import { embeddedHighs } from "../../../packages/heuristics/build/embed-highs.js";
import { vitePlugin as reportAssets } from "../../../packages/report/build/assets.js";

const root = fileURLToPath(new URL("..", import.meta.url));

/** A plugin that gives the code of the modules whose names match. */
const standIn = (name, pattern, code) => ({
  name,
  enforce: "pre",
  resolveId: { filter: { id: pattern }, handler: () => `\0${name}` },
  load: { filter: { id: new RegExp(`^\0${name}$`) }, handler: code },
});

function exampleFiles() {
  const folder = join(root, "../../examples");
  const paths = readdirSync(folder, { recursive: true }).filter((path) =>
    /\.(csv|gz|xlsx|json|txt)$/.test(path),
  );
  return Object.fromEntries(
    paths.sort().map((path) => [path.replaceAll("\\", "/"), readFileSync(join(folder, path), "base64")]),
  );
}

async function bundle(entry, plugins, define = {}) {
  const result = await build({
    root,
    configFile: false,
    logLevel: "error",
    plugins,
    define: { "process.env.NODE_ENV": '"production"', ...define },
    oxc: { jsx: { development: false } },
    resolve: { conditions: ["@vplan/source", ...defaultClientConditions] },
    build: {
      write: false,
      // The first releases with light-dark(), which the styles are written in.
      target: ["chrome123", "firefox120", "safari17.5"],
      reportCompressedSize: false,
      lib: { entry, formats: ["iife"], name: "vplan" },
    },
  });
  const [{ code, moduleIds }, ...assets] = [result].flat()[0].output;
  return { code, moduleIds, style: assets.map(({ source }) => source).join("") };
}

const [worker, page] = await Promise.all([
  bundle("src/work/worker.ts", [standIn("highs", /^#highs$/, embeddedHighs), reportAssets]),
  // The page loads the commands for their options alone, so it needs neither HiGHS nor a report's script.
  bundle(
    "src/main.tsx",
    [
      standIn(
        "unused",
        /^(#highs|\.\/assets\.js)$/,
        () => "export const script = '', style = ''; export default 0;",
      ),
    ],
    { EXAMPLE_FILES: JSON.stringify(exampleFiles()) },
  ),
]);

// HTML would end the script at some of these, and change the others, so that the script's hash no longer fitted.
const script = page.code.replace(
  /<(?=\/script|!--)|[\0\r]/gi,
  (letter) => `\\x${letter.charCodeAt(0).toString(16).padStart(2, "0")}`,
);
const policy = [
  "default-src 'none'",
  `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}' 'wasm-unsafe-eval'`,
  "worker-src blob:",
  "style-src 'unsafe-inline'",
  "img-src data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");
const icon = encodeURIComponent(readFileSync(join(root, "build/icon.svg"), "utf8"));
const licences = licencesIn([...page.moduleIds, ...worker.moduleIds].filter((id) => !id.startsWith("\0")));

const html = `<!doctype html>
<html lang="en" class="vplan-colours">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>vplan workbench</title>
<link rel="icon" href="data:image/svg+xml,${icon}">
<style>${page.style}</style>
</head>
<body>
<div id="root"><noscript>The vplan workbench needs JavaScript. It sends nothing anywhere.</noscript></div>
<script type="application/gzip" id="worker">${gzipSync(worker.code).toString("base64")}</script>
<script>${script}</script>
<!-- This page includes the following libraries.\n\n${licences.replace(/--!?>/g, "- ->")}\n-->
</body>
</html>
`;

mkdirSync(join(root, "dist"), { recursive: true });
const unfinished = join(root, `dist/workbench.${process.pid}.tmp`);
writeFileSync(unfinished, html);
renameSync(unfinished, join(root, "dist/workbench.html"));
