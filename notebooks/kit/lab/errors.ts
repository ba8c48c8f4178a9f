/** A cell that throws shows the error's name and message. Its stack would list only compiled code and tslab's own. */
import { createRequire } from "node:module";
import { inspect, types } from "node:util";

type Executors = typeof import("tslab/dist/executor.js");

/** Whatever was thrown, and the errors that it names as its cause. */
function explain(thrown: unknown, seen: unknown[] = []): string {
  if (!types.isNativeError(thrown)) return typeof thrown === "string" ? thrown : inspect(thrown);
  const chain = [...seen, thrown];
  const hasCause = thrown.cause !== undefined && !chain.includes(thrown.cause);
  return String(thrown) + (hasCause ? `\nCaused by ${explain(thrown.cause, chain)}` : "");
}

const report = (thrown: unknown): void => console.error(explain(thrown));

/** For errors that end a cell. To be called before tslab starts. */
export function shortenErrors(): void {
  const executors = createRequire(import.meta.url)("tslab/dist/executor.js") as Executors;
  const { createExecutor } = executors;
  // tslab passes what was thrown on its own, and a type error as a format with its values.
  const error = (...args: unknown[]): void => (args.length === 1 ? report(args[0]) : console.error(...args));
  executors.createExecutor = (folder, converters, { log }) => createExecutor(folder, converters, { log, error });
}

/** For errors in a timer, or in a promise that nothing awaits. To be called once tslab has set its own handlers. */
export function shortenLateErrors(): void {
  process.removeAllListeners("uncaughtException").on("uncaughtException", report);
  process.removeAllListeners("unhandledRejection").on("unhandledRejection", report);
}
