import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { manuals } from "./manuals.js";
import { read, root } from "./workspace.js";

test.each(manuals)("the links in %s lead somewhere", (file) => {
  const targets = [...read(root, file).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(root, dirname(file), target)))).toEqual([]);
});
