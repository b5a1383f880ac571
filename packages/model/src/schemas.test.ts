import { toJsonSchema } from "@valibot/to-json-schema";
import { expect, test } from "vitest";
import { planSchema } from "./plan.js";
import { problemSchema } from "./problem.js";
import { studySchema } from "./study.js";

// "pnpm test -u" writes the files again after a change to a schema.
test.each([
  ["problem", problemSchema],
  ["plan", planSchema],
  ["study", studySchema],
])("the published JSON Schema of a %s is the one generated from the validator", async (name, schema) => {
  // JSON has no numbers that are not finite.
  const generated = { title: `vplan ${name}`, ...toJsonSchema(schema, { ignoreActions: ["finite"] }) };
  await expect(`${JSON.stringify(generated, null, 2)}\n`).toMatchFileSnapshot(
    `../schemas/${name}.schema.json`,
  );
});
