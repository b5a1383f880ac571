import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { mesh } from "@vplan/testing";
import { expect, onTestFinished, test } from "vitest";
import { lacksRedis, startRedis, until } from "../../../../packages/queue/test/redis.js";
import { main, scratchFolder } from "../../test/files.js";

const { folder, write, vplan } = scratchFolder();
const town = write("town.json", JSON.stringify(mesh(6, 12, 1)));
const STUDY = ["failures", town, "--gap", "0.01", "--json"];

function start(...args) {
  const env = { ...process.env, VPLAN_QUEUE_PASSWORD: "sesame" };
  const child = spawn(process.execPath, [main, ...args], { cwd: folder, env });
  const run = { child, stdout: "", stderr: "", status: once(child, "close").then(([status]) => status) };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      run[stream] += text;
    });
  }
  onTestFinished(() => child.kill("SIGKILL"));
  return run;
}

test.skipIf(lacksRedis)("a study waits for workers, outlasts a killed one, and is as if local", async () => {
  const redis = await startRedis({ password: "sesame" });
  const study = start(...STUDY, "--queue", redis.url);
  await until(() => study.stderr.includes("no worker"));

  // A thread takes long enough to start that the worker still holds its first job.
  const doomed = start("worker", "--queue", redis.url, "--jobs", "1");
  const locks = () => redis.client.keys("*:lock");
  await until(async () => (await locks()).length > 0);
  doomed.child.kill("SIGKILL");
  await doomed.status;
  // This saves waiting for them to run out.
  for (const lock of await locks()) await redis.client.del(lock);

  const worker = start("worker", "--queue", redis.url, "--jobs", "1");
  expect([await study.status, study.stdout]).toEqual([0, vplan(...STUDY, "--jobs", "1").stdout]);
  worker.child.kill("SIGTERM");
  expect([await worker.status, worker.stderr]).toEqual([0, expect.stringMatching(/^note: solving 1 .*\n$/)]);
  expect(await redis.keys()).toEqual([]);
});

test.each([
  [["worker", "--queue", "redis://:sesame/@"]],
  [["worker", "--queue", "redis://:sesame@", "--queue", "redis://x:sesame@"]],
  [["solve", town, "--queue=redis://:sesame@"]],
  [["failures", "redis://:sesame@"]],
])("%j is refused without its password", (args) => {
  expect(vplan(...args)).toMatchObject({ status: 2, stderr: expect.not.stringContaining("sesame") });
});

test("a malformed URL is told what a URL looks like", () => {
  expect(vplan("worker", "--queue", "localhost").stderr).toContain(
    "redis://[[USER]:PASSWORD@]HOST[:PORT][/DATABASE]",
  );
});

test("only a lazy import leads to the queue's libraries", () => {
  const loaded = new Map();
  const load = (file) => {
    if (loaded.has(file)) return;
    loaded.set(file, readFileSync(join(dirname(main), file), "utf8"));
    for (const [, next] of loaded.get(file).matchAll(/(?:from|import) "\.\/([^"]+)"/g)) load(next);
  };
  for (const entry of ["main.js", "worker.js"]) load(entry);
  expect([...loaded.keys()].filter((file) => /bullmq|ioredis/i.test(loaded.get(file)))).toEqual([]);
});
