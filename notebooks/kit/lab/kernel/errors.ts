/** A cell that throws shows the error's name and message. Its stack would list only compiled code and tslab's own. */
import { format, inspect, types } from "node:util";
import { asTyped } from "./namespace.js";
import { say } from "./output.js";
import { wrapExecutor } from "./tslab.js";

/** What Plot throws when it finds no browser's document to draw in. */
const NO_DOCUMENT = "Cannot read properties of undefined (reading 'documentElement')";
const USE_FIGURE =
  "A cell has no page for Plot to draw on. Write figure({ marks: [ … ] }) for Plot.plot({ marks: [ … ] }), " +
  'and figure({ marks: [mark] }) for mark.plot(). Import figure from "longtail/notebook".';

/** Whatever was thrown, and the errors that it names as its cause. */
function explain(thrown: unknown, seen: unknown[] = []): string {
  if (!types.isNativeError(thrown)) return typeof thrown === "string" ? thrown : inspect(thrown);
  if (thrown.message === NO_DOCUMENT) return USE_FIGURE;
  const chain = [...seen, thrown];
  const hasCause = thrown.cause !== undefined && !chain.includes(thrown.cause);
  return asTyped(String(thrown)) + (hasCause ? `\nCaused by ${explain(thrown.cause, chain)}` : "");
}

/** For errors that end a cell. */
export function shortenErrors(): void {
  // tslab passes what was thrown on its own, and a type error as a format with its values.
  const error = (...args: unknown[]): void => say("stderr", args.length === 1 ? explain(args[0]) : format(...args));
  wrapExecutor(
    (create) =>
      (folder, converters, { log }) =>
        create(folder, converters, { log, error }),
  );
}

/** For errors in a timer, or in a promise that nothing awaits. To be called once tslab has set its own handlers. */
export function shortenLateErrors(): void {
  const report = (thrown: unknown): void => console.error(explain(thrown));
  process.removeAllListeners("uncaughtException").on("uncaughtException", report);
  process.removeAllListeners("unhandledRejection").on("unhandledRejection", report);
}
