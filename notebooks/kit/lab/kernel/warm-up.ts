/** While the reader reads, the kernel does what the first cell would otherwise wait for. */
import { createRequire } from "node:module";
import type { Converter } from "tslab/dist/converter.js";
import { attempt, ON_FIRST_USE } from "./packages.js";
import { tslab, wrapExecutor } from "./tslab.js";

interface Server {
  handleShellMessage(...message: unknown[]): Promise<void>;
}

const require = createRequire(import.meta.url);

/** How long no request must come before the warm-up starts. Those of a handshake, or of Run All, come faster. */
const QUIET_MS = 250;

/** Any first cell needs the first step, so that waits only for the kernel's first answer to go out. */
const FIRST_QUIET_MS = 15;

/** Compiled and never run. It takes the compiler through the library's types, and V8 through the compiler. */
const REHEARSAL = `import { formula, integrate, plot, range, table } from "longtail/notebook";
const { PI } = Math;
const f = formula("1 / x");
const upTo = (N: number) => integrate(f, { weight: "sin", to: N * PI }).value;
plot({ upTo }, { title: "", x: { at: range(1, 9) } });
table({ value: upTo(1) });`;

function rehearseDrawing(): void {
  const { plot } = require("longtail/notebook") as typeof import("../../notebook/index.js");
  const { capture } = require("../../notebook/output.js") as typeof import("../../notebook/output.js");
  for (const item of capture(() => plot({ f: Math.sin }, { x: { from: 0, to: 1 } }))) item.render();
}

/** The most needed first. A step cannot be broken off, so a request waits for one at most. */
function stepsFor({ convert, inspect }: Converter): (() => unknown)[] {
  return [
    () => convert("", REHEARSAL),
    () => require("longtail/notebook"),
    ...ON_FIRST_USE.map(({ load }) => load),
    rehearseDrawing,
    () => inspect("", REHEARSAL, 0), // reads Node's types
    () => convert("", REHEARSAL),
  ];
}

export function warmUpWhenIdle(): void {
  let steps: (() => unknown)[] = [];
  let timer: NodeJS.Timeout | undefined;
  let openRequests = 0;
  let quiet = FIRST_QUIET_MS;

  wrapExecutor((create) => (folder, converters, console) => {
    steps = stepsFor(converters.node);
    return create(folder, converters, console);
  });

  function takeStep(): void {
    const step = steps.shift();
    if (!step) return;
    quiet = QUIET_MS;
    attempt(step);
    timer = setTimeout(takeStep, 1).unref();
  }

  const server = tslab.jupyter.ZmqServer.prototype as unknown as Server;
  const { handleShellMessage } = server;
  server.handleShellMessage = function (...message) {
    clearTimeout(timer);
    openRequests++;
    return handleShellMessage.apply(this, message).finally(() => {
      if (--openRequests === 0) timer = setTimeout(takeStep, quiet).unref();
    });
  };
}
