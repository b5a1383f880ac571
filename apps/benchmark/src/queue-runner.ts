import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import type { Problem } from "@vplan/model";
import { failures, type Job, type JobResult, runJob } from "@vplan/planner";
import type { Figures } from "./measurement.js";

/** The first solve also reads the network and warms the compiler, so it is not timed. */
const TIMED_SOLVES = 4;

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** The jobs of a failure study, the result of the first, and the mean time that a few others take. */
async function sampleStudy(problem: Problem) {
  const jobs: Job[] = [];
  let first: Promise<JobResult> | undefined;
  const run = (job: Job) => {
    jobs.push(job);
    first ??= runJob(job);
    return first;
  };
  await failures(problem, { pool: { size: 1, run } });
  const began = performance.now();
  for (let i = 1; i <= TIMED_SOLVES; i++)
    await runJob(jobs[Math.floor((i * (jobs.length - 1)) / TIMED_SOLVES)]);
  const solveSeconds = (performance.now() - began) / 1000 / TIMED_SOLVES;
  return { jobs, result: await (first ?? runJob(jobs[0])), solveSeconds };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

function redisCpuSeconds(port: number): number {
  const { stdout } = spawnSync("redis-cli", ["-h", "127.0.0.1", "-p", `${port}`, "info", "cpu"], {
    encoding: "utf8",
  });
  return [...stdout.matchAll(/^used_cpu_(?:sys|user):([\d.]+)/gm)].reduce(
    (sum, [, text]) => sum + Number(text),
    0,
  );
}

/** Sends a failure study's jobs through a Redis of its own, to a worker that answers at once. */
export async function queueRunner(problem: Problem): Promise<Figures> {
  if (spawnSync("redis-server", ["--version"]).status !== 0)
    return { seconds: 0, status: "skipped", remark: "it needs redis-server" };
  const { openQueue, startWorker } = await import("@vplan/queue");
  const { jobs, result, solveSeconds } = await sampleStudy(problem);
  const port = await freePort();
  const url = `redis://127.0.0.1:${port}`;

  /** Per job, with so many under way. Sending the network once is part of it. */
  const replay = async (size: number) => {
    const pool = await openQueue({ url });
    const [began, ownBefore, redisBefore] = [performance.now(), cpuSeconds(), redisCpuSeconds(port)];
    const waiting = jobs.values();
    const send = async () => {
      for (const job of waiting) await pool.run(job, {});
    };
    await Promise.all(Array.from({ length: size }, send));
    const spent = [
      (performance.now() - began) / 1000,
      cpuSeconds() - ownBefore,
      redisCpuSeconds(port) - redisBefore,
    ];
    await pool.close({ isFinished: true });
    const [wall, own, redis] = spent.map((seconds) => seconds / jobs.length);
    return { wall, own, redis };
  };

  const flags = ["--bind", "127.0.0.1", "--port", `${port}`, "--save", "", "--dir", tmpdir()];
  const server = spawn("redis-server", flags, { stdio: "ignore" });
  try {
    const worker = await startWorker({ url, pool: { size: 16, run: async () => result } });
    const [alone, together] = [await replay(1), await replay(jobs.length)];
    await worker.close();
    const ms = (seconds: number) => `${(1000 * seconds).toFixed(1)} ms`;
    const bytes = (value: unknown) => JSON.stringify(value).length;
    const remarks = [
      `${ms(alone.wall)} a round trip`,
      `CPU a job: ${ms(together.own)} in study and worker, ${ms(together.redis)} in Redis`,
      `${(bytes(jobs[0].shared) / 1e6).toFixed(1)} MB once, then ${bytes(jobs[0].body)} bytes a job and ${bytes(result)} back`,
      `a scenario takes ${solveSeconds.toFixed(2)} s, so a study can feed ${Math.floor(solveSeconds / Math.max(together.own, together.redis))} cores`,
    ];
    return { seconds: together.wall * jobs.length, remark: remarks.join("; ") };
  } finally {
    server.kill();
  }
}
