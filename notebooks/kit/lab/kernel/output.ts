/** A cell's output is bounded, so that an endless loop cannot bury the page, and Interrupt is not stuck behind it. */
import { tslab } from "./tslab.js";

type Stream = "stdout" | "stderr";
type Write = (stream: Stream, text: string) => void;
type Display = (content: object, update: boolean) => void;
interface Batches {
  write: Write;
  flush(): void;
}
interface Handler {
  handleExecuteImpl(request: object, write: Write, display: Display): Promise<unknown>;
}

/** The most that one cell shows. A table of 20,000 lines of 400 characters is within it. */
const LIMITS = { lines: 25_000, characters: 10_000_000, "figures and tables": 2_000 };

/**
 * JupyterLab draws a cell's text afresh for each message, and takes minutes over a long one that comes in many. So
 * after a cell's first lines its writes are joined, into batches that grow with what has been sent: each waits until
 * it adds half as much again, or for a time in proportion.
 */
const BATCH = { afterLines: 200, growth: 0.5, millisecondsPerLine: 0.1, longestWait: 2500 };

/**
 * Jupyter's server drops what exceeds 3,000 messages in three seconds. So a cell that goes on switching between stdout
 * and stderr has each joined by itself, and their order within a batch is lost.
 */
const MESSAGES_IN_ORDER = 1000;

/** A write counts as a line at least, and a very long line as many. */
const linesIn = (text: string): number => Math.max(1, text.split("\n").length - 1, text.length / 400);

/** Sends text, in batches once there is much of it. */
function batching(send: Write): Batches {
  const held = new Map<Stream, string>();
  let timer: NodeJS.Timeout | undefined;
  let [lines, linesSent, messages, lastSent] = [0, 0, 0, 0];

  function flush(): void {
    if (held.size === 0) return;
    const batch = [...held];
    held.clear();
    clearTimeout(timer);
    [timer, linesSent, messages, lastSent] = [undefined, lines, messages + batch.length, performance.now()];
    for (const [stream, text] of batch) send(stream, text);
  }
  function write(stream: Stream, text: string): void {
    if (messages < MESSAGES_IN_ORDER && !held.has(stream)) flush();
    held.set(stream, (held.get(stream) ?? "") + text);
    lines += linesIn(text);
    const wait = Math.min(linesSent * BATCH.millisecondsPerLine, BATCH.longestWait);
    const isDue = lines >= linesSent * (1 + BATCH.growth) || performance.now() - lastSent >= wait;
    if (linesSent < BATCH.afterLines || isDue) flush();
    else timer ??= setTimeout(flush, wait);
  }
  return { write, flush };
}

/** Passes a cell's output on until a limit is reached, and then says so. */
function limiting({ write: send, flush }: Batches, show: Display): { write: Write; display: Display } {
  const left = { ...LIMITS };
  let isCutOff = false;

  function cutOff(limit: keyof typeof LIMITS): void {
    isCutOff = true;
    const most = `${LIMITS[limit].toLocaleString("en")} ${limit}`;
    flush();
    send("stderr", `\nThe output is cut off at ${most}. If the cell does not end, choose Kernel ▸ Interrupt Kernel.\n`);
    flush();
  }
  function write(stream: Stream, text: string): void {
    if (isCutOff) return;
    const lines = text.slice(0, left.characters).split("\n", left.lines + 1);
    const allowed = lines.length > left.lines ? [...lines.slice(0, -1), ""].join("\n") : lines.join("\n");
    left.lines -= lines.length - 1;
    left.characters -= allowed.length;
    if (allowed) send(stream, allowed);
    if (allowed.length < text.length) cutOff(left.lines === 0 ? "lines" : "characters");
  }
  function display(content: object, update: boolean): void {
    if (isCutOff) return;
    flush();
    if (update || left["figures and tables"]-- > 0) show(content, update);
    else cutOff("figures and tables");
  }
  return { write, display };
}

let sayToCell: Write = (stream, text) => void process[stream].write(text);

/** A line from the kernel itself, under the latest cell. It is shown even when the cell's own output is cut off. */
export function say(stream: Stream, line: string): void {
  sayToCell(stream, `${line}\n`);
}

export function limitOutput(): void {
  const handler = tslab.jupyter.JupyterHandlerImpl.prototype as unknown as Handler;
  const { handleExecuteImpl } = handler;
  handler.handleExecuteImpl = function (request, send, show) {
    const batches = batching(send);
    const { write, display } = limiting(batches, show);
    sayToCell = (stream, text) => {
      batches.flush();
      send(stream, text);
    };
    return handleExecuteImpl.call(this, request, write, display).finally(batches.flush);
  };
}
