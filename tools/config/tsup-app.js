import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { esbuildPlugin as reportAssets } from "../../packages/report/build/assets.js";
import { licencesOf } from "./licences.js";
import library from "./tsup.js";

const highsForNode = {
  name: "highs-for-node",
  setup: (host) => host.onResolve({ filter: /^#highs$/ }, () => ({ path: "highs", external: true })),
};

const licences = {
  name: "licences",
  setup(host) {
    host.onEnd(({ metafile }) => {
      if (!metafile) return;
      const { outdir } = host.initialOptions;
      mkdirSync(outdir, { recursive: true });
      writeFileSync(join(outdir, "LICENCES.txt"), `${licencesOf(metafile, process.cwd())}\n`);
    });
  },
};

// An app is bundled from the packages' sources: no package needs a build first, and Node has few files to load.
export default {
  ...library,
  platform: "node",
  dts: false,
  noExternal: [/^@vplan\//],
  // These load files of their own at run time.
  external: ["highs", "tinypool"],
  esbuildOptions(options) {
    options.conditions = ["@vplan/source"];
  },
  esbuildPlugins: [reportAssets, highsForNode, licences],
  // Bundled CommonJS libraries require Node's own modules.
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  },
};
