/** Commands run as a user would run them, in folders that are removed afterwards. POSIX only. */
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { PACKAGE_ROOT } from "../../notebooks/kit/lab/paths.js";

/** Generous, since it is there to end a hang, and a command may have much to download. */
const TIMEOUT = 900_000;

/** What the `npm test` around us has put into the environment, and a user's terminal would not have. */
const NOT_THE_USERS = /^(npm_(?!config_)|npm_config_(local_prefix|prefix)$|INIT_CWD|NODE_TEST|LONGTAIL_HOME)/;
const userEnv = Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_THE_USERS.test(name)));
userEnv.PATH = userEnv.PATH?.replaceAll(`${join(PACKAGE_ROOT, "node_modules", ".bin")}:`, "");
export const PATH = userEnv.PATH;

const groups = new Set<number>();
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "longtail-install-")));
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit(1));
process.on("exit", () => {
  for (const group of groups) signalGroup(group, "SIGKILL");
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});

function signalGroup(group: number, signal: NodeJS.Signals) {
  try {
    process.kill(-group, signal);
  } catch {
    // It has ended already.
  }
}

/** An empty folder, always with a space and an accent in its name. */
export const newFolder = (name: string) => mkdtempSync(join(scratch, `${name} é `));

export async function until<T>(what: string, probe: () => T | Promise<T>, timeout = TIMEOUT): Promise<NonNullable<T>> {
  for (const deadline = Date.now() + timeout; Date.now() < deadline; await sleep(100)) {
    const result = await probe();
    if (result) return result;
  }
  throw new Error(`Gave up waiting for ${what}`);
}

/** Starts a command in a process group of its own, as a shell does. */
export function start([program, ...args]: string[], cwd: string, env: NodeJS.ProcessEnv = {}) {
  const child = spawn(program, args, {
    cwd,
    env: { ...userEnv, ...env },
    detached: true,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const pid = child.pid ?? assert.fail(`There is no ${program}`);
  const limit = setTimeout(() => signalGroup(pid, "SIGKILL"), TIMEOUT);
  groups.add(pid);
  const job = {
    pid,
    output: "",
    ended: false,
    /** The exit code, once every process that could write to the terminal has gone. */
    done: once(child, "close").then(([code]) => {
      job.ended = true;
      groups.delete(pid);
      clearTimeout(limit);
      return code as number | null;
    }),
    says: (pattern: RegExp) =>
      until(String(pattern), () => {
        const match = pattern.exec(job.output);
        return match ?? (job.ended ? assert.fail(`It ended without saying ${pattern}:\n${job.output}`) : undefined);
      }),
    /** By default, Ctrl-C. */
    stop(signal: NodeJS.Signals = "SIGINT") {
      if (!job.ended) signalGroup(pid, signal);
      return job.done;
    },
  };
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding("utf8").on("data", (text) => (job.output += text));
  return job;
}

export type Job = ReturnType<typeof start>;

/** The output of a command that must succeed. */
export async function run(...command: Parameters<typeof start>) {
  const job = start(...command);
  assert.equal(await job.done, 0, `${command[0].join(" ")}\n${job.output}`);
  return job.output.trim();
}

/** The last line from a command that must fail, and fail without a stack trace. */
export async function refusal(...command: Parameters<typeof start>) {
  const job = start(...command);
  assert.equal(await job.done, 1, job.output);
  assert.doesNotMatch(job.output, /^\s+at |Traceback/m);
  return job.output.trim().split("\n").at(-1) ?? "";
}

/** Each living process, with its parent. */
export function processes() {
  const rows = execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat="], { encoding: "utf8" }).trim().split("\n");
  const living = rows.map((row) => row.trim().split(/\s+/)).filter(([, , state]) => !state.startsWith("Z"));
  return new Map(living.map(([pid, parent]) => [Number(pid), Number(parent)]));
}

export function descendants(pid: number, all = processes()): number[] {
  return [...all].flatMap(([child, parent]) => (parent === pid ? [child, ...descendants(child, all)] : []));
}

export const GIT = [
  "git",
  "-c",
  "user.name=test",
  "-c",
  "user.email=test@example.invalid",
  "-c",
  "commit.gpgsign=false",
];

/** A git repository that holds the project as it now is on disk, and nothing that was installed or built. */
export async function repository() {
  const folder = newFolder("repository");
  const listed = await run(["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"], PACKAGE_ROOT);
  for (const file of listed.split("\0")) {
    if (file && existsSync(join(PACKAGE_ROOT, file))) cpSync(join(PACKAGE_ROOT, file), join(folder, file));
  }
  for (const step of [["init"], ["add", "."], ["commit", "-m", "Release"]]) await run([...GIT, ...step], folder);
  return folder;
}

/** The path of a tarball from `npm pack`. */
export async function tarball() {
  const folder = newFolder("tarball");
  const [name] =
    /^longtail-\S+\.tgz$/m.exec(await run(["npm", "pack", "--pack-destination", folder], PACKAGE_ROOT)) ?? [];
  return join(folder, name ?? assert.fail("npm pack named no tarball"));
}

export const NPM_INSTALL = ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund"];
