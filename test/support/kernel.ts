/** The real kernel, spoken to over Jupyter's own protocol. */
import { spawn } from "node:child_process";
import { createHmac, randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Dealer, Subscriber } from "zeromq";
import { dependency, linkLibrary } from "../../notebooks/kit/lab/links.js";
import { PACKAGE_ROOT } from "../../notebooks/kit/lab/paths.js";
import { copyData } from "./folder.js";
import { reserveKernelPorts } from "./ports.js";

export type CellOutput =
  | { output_type: "stream"; name: string; text: string }
  | { output_type: "display_data"; data: Record<string, string>; metadata: object };

/** tslab sends no error message for a failed cell: the only signs are the status and stderr. */
interface Reply {
  status: string;
  outputs: CellOutput[];
}

/** The parts of the replies to Tab and Shift+Tab that tests read. */
interface Answer {
  matches?: string[];
  data?: Record<string, string>;
}

export type Kernel = Awaited<ReturnType<typeof startKernel>>;

/** Generous, since it is there to end a hang and not to measure speed. */
const CELL_TIMEOUT = 180_000;

/** All the plain text of some outputs. */
export const textOf = (outputs: CellOutput[]) =>
  outputs.map((output) => ("text" in output ? output.text : `${output.data["text/plain"]}\n`)).join("");

export const OUR_KERNEL = [join(PACKAGE_ROOT, "dist", "lab", "kernel.js")];
export const STOCK_KERNEL = [join(dependency("tslab"), "bin", "tslab"), "kernel", "--config-path"];

/** Starts a kernel in a new temporary folder, set up by `prepare`. `command` is Node's arguments, less the connection file. */
export async function startKernel(command = OUR_KERNEL, prepare: (folder: string) => void = linkLibrary) {
  const folder = mkdtempSync(join(tmpdir(), "longtail-kernel-"));
  prepare(folder);
  copyData(folder);
  const key = randomUUID();
  const { ports, release } = await reserveKernelPorts();
  const file = join(folder, "connection.json");
  writeFileSync(
    file,
    JSON.stringify({ ...ports, ip: "127.0.0.1", transport: "tcp", key, signature_scheme: "hmac-sha256" }),
  );

  const child = spawn(process.execPath, [...command, file], { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
  const exited = once(child, "exit");
  const shell = new Dealer({ linger: 0 });
  const iopub = new Subscriber({ linger: 0, receiveHighWaterMark: 0 });
  shell.connect(`tcp://127.0.0.1:${ports.shell_port}`);
  iopub.connect(`tcp://127.0.0.1:${ports.iopub_port}`);
  iopub.subscribe();

  const requests = new Map<string, { outputs: CellOutput[]; status?: string; idle?: boolean; answer?: Answer }>();
  let languageInfo: object | undefined;
  async function listen(socket: Dealer | Subscriber) {
    for await (const frames of socket) {
      const parts = frames.map(String);
      const [header, parent, , content] = parts.slice(parts.indexOf("<IDS|MSG>") + 2).map((part) => JSON.parse(part));
      const request = requests.get(parent.msg_id);
      if (!request) continue;
      languageInfo ??= content.language_info;
      const last = request.outputs.at(-1);
      if (socket === shell) Object.assign(request, { status: content.status ?? "ok", answer: content });
      else if (header.msg_type === "status") request.idle = content.execution_state === "idle";
      else if (header.msg_type === "display_data") {
        request.outputs.push({ output_type: "display_data", data: content.data, metadata: {} });
      } else if (header.msg_type === "stream") {
        if (last && "name" in last && last.name === content.name) last.text += content.text;
        else request.outputs.push({ output_type: "stream", name: content.name, text: content.text });
      }
    }
  }
  const listening = Promise.all([listen(shell), listen(iopub)]);

  /** Sends a request and waits until it is answered and the kernel is idle; undefined if that takes too long. */
  async function ask(msg_type: string, content: object, timeout: number, watch?: (outputs: CellOutput[]) => void) {
    const header = { msg_id: randomUUID(), msg_type, session: key, username: "test", version: "5.3" };
    const parts = [header, {}, {}, content].map((part) => JSON.stringify(part));
    requests.set(header.msg_id, { outputs: [] });
    await shell.send(["<IDS|MSG>", createHmac("sha256", key).update(parts.join("")).digest("hex"), ...parts]);
    for (const deadline = Date.now() + timeout; Date.now() < deadline; await sleep(5)) {
      const { status, idle, answer, outputs = [] } = requests.get(header.msg_id) ?? {};
      if (status && idle) return { status, outputs, answer };
      if (child.exitCode !== null || child.signalCode !== null) throw new Error("The kernel died");
      watch?.(outputs);
    }
  }

  async function stop() {
    child.kill("SIGKILL");
    shell.close();
    iopub.close();
    await Promise.all([exited, listening]);
    await release();
    rmSync(folder, { recursive: true, force: true });
  }

  /** Runs a cell. `watch` is shown its outputs so far, again and again while it runs. */
  async function run(code: string, timeout = CELL_TIMEOUT, watch?: (outputs: CellOutput[]) => void): Promise<Reply> {
    const reply = await ask("execute_request", { code, silent: false, store_history: true }, timeout, watch);
    if (!reply) throw new Error(`This cell did not finish in ${timeout / 1000} s:\n${code}`);
    // tslab turns away whatever arrives just after a failure.
    return reply.status.startsWith("abort") ? sleep(100).then(() => run(code, timeout, watch)) : reply;
  }

  const askAtEnd = async (type: string, code: string) =>
    (await ask(type, { code, cursor_pos: code.length }, CELL_TIMEOUT))?.answer;
  /** What Tab offers at the end of some code. */
  const complete = async (code: string) => (await askAtEnd("complete_request", code))?.matches;
  /** What Shift+Tab shows there. */
  const inspect = async (code: string) => (await askAtEnd("inspect_request", code))?.data?.["text/plain"];

  try {
    // Output is lost until the subscription has taken hold, so keep asking until an answer is heard on both sockets.
    for (let tries = 0; !(await ask("kernel_info_request", {}, 500)); tries++) {
      if (tries > 240) throw new Error("The kernel did not start");
    }
  } catch (error) {
    await stop();
    throw error;
  }
  return { folder, languageInfo, run, complete, inspect, stop, interrupt: () => child.kill("SIGINT") };
}
