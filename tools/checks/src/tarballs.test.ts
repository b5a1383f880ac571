import { cpSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { examplesIn, manuals } from "./manuals.js";
import { publishable, read, readJson, root, run, scratchFolder, tool, triangle } from "./workspace.js";

const scratch = scratchFolder();
const app = join(scratch, "app");
const tarballOf = (name) => join(scratch, `${name}.tgz`);
const vplan = (cwd, ...args) => run(cwd, join(app, "node_modules/.bin/vplan"), ...args);
const libraries = publishable.filter(({ manifest }) => manifest.exports);

async function install(folder, names) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  await run(folder, "npm", "install", "--prefer-offline", ...names.map(tarballOf));
}

beforeAll(async () => {
  await Promise.all(
    publishable.map(({ name, folder }) => run(join(root, folder), "pnpm", "pack", "--out", tarballOf(name))),
  );
  await install(
    app,
    publishable.map(({ name }) => name),
  );
  cpSync(join(root, "examples"), join(app, "examples"), { recursive: true });
}, 300_000);

test.concurrent.each(publishable)(
  "publint and Are the Types Wrong accept $name",
  async ({ name, manifest }) => {
    await expect(run(scratch, tool("publint"), "--strict", tarballOf(name))).resolves.toContain("All good");
    if (!manifest.exports) return;
    await expect(
      run(scratch, tool("attw"), tarballOf(name), "--profile", "esm-only", "--entrypoints", "."),
    ).resolves.toContain(manifest.name);
  },
);

test.each(["erlang", "graph-paths"])("%s installs alone and brings nothing with it", async (name) => {
  const folder = join(scratch, name);
  await install(folder, [name]);
  expect(Object.keys(readJson(folder, "package-lock.json").packages)).toEqual([
    "",
    `node_modules/@vplan/${name}`,
  ]);
  expect(
    await run(
      folder,
      "node",
      "-e",
      `import("@vplan/${name}").then((m) => console.log(Object.keys(m).length > 0))`,
    ),
  ).toContain("true");
});

test("the installed command solves, runs WebAssembly and workers, and writes a report", async () => {
  const { result } = JSON.parse(
    await vplan(app, "solve", "examples/arpa2.json", "--json", "--report", "plan.html"),
  );
  expect([result.status, result.blocking]).toEqual(["optimal", expect.closeTo(2.38806e-4, 7)]);
  expect(await vplan(app, "solve", triangle)).toContain("stalled");
  expect(read(app, "plan.html")).toContain("ARPA2");
  const study = JSON.parse(await vplan(app, "failures", "examples/network.xlsx", "--jobs", "2", "--json"));
  expect(study.failures).toHaveLength(12);
});

test("a strict TypeScript program compiles against the library, and runs its WebAssembly", async () => {
  cpSync(join(root, "tools/checks/fixtures"), app, { recursive: true });
  await run(
    app,
    tool("tsc"),
    "--strict",
    "--outDir",
    "out",
    "--module",
    "nodenext",
    "--target",
    "es2023",
    "program.ts",
  );
  expect(await run(app, "node", "out/program.js")).toBe("true true\n");
});

test.each(libraries)("every export of $name is in its README", async ({ folder, manifest }) => {
  const names = await run(
    app,
    "node",
    "-e",
    `import("${manifest.name}").then((m) => console.log(Object.keys(m).join()))`,
  );
  const readme = read(root, folder, "README.md");
  expect(
    names
      .trim()
      .split(",")
      .filter((name) => !new RegExp(`\`${name}\\b`).test(readme)),
  ).toEqual([]);
});

describe("the examples in the manual", () => {
  test.concurrent.each(manuals.filter((file) => examplesIn(file).length > 0))(
    "of %s run, and print what it shows",
    async (file) => {
      const folder = join(app, file.replace(/\W/g, "-"));
      cpSync(join(root, "examples"), join(folder, "examples"), { recursive: true });
      for (const { code, args, shown } of examplesIn(file)) {
        const printed = await (args
          ? vplan(folder, ...args)
          : run(folder, "node", "--input-type=module", "-e", code));
        for (const line of shown) expect(printed, code).toContain(line);
      }
      expect(readdirSync(folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
    },
  );
});
