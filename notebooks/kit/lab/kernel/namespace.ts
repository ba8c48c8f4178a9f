/**
 * Where the top-level names of all cells live, and what a compiled cell calls on as it runs.
 *
 * Each name is a global variable, which V8 reads as fast as a local one. A prefix keeps the reader's `window` or
 * `process` from being seen by the packages.
 */
import { runInThisContext } from "node:vm";

const PREFIX = "__cell_";

/** The variable that holds a top-level name. */
export const variableFor = (name: string): string => PREFIX + name;

export const hasValue = (name: string): boolean => variableFor(name) in globalThis;

/** The names that earlier cells have set. */
export const namesWithValues = (): string[] =>
  Object.keys(globalThis).flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));

/** A message of the engine's, with the names as the reader typed them. */
export const asTyped = (message: string): string => message.replaceAll(PREFIX, "");

/**
 * Runs whatever waits on `settle`'s promise where Interrupt can cut in. Node stops only a script that it was asked to
 * watch, so that script runs the queue of promises.
 */
function watched(settle: () => void): void {
  settle();
  try {
    runInThisContext("process._tickCallback()", { breakOnSigint: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
    process.emit("SIGINT");
  }
}

/** One run of one cell. */
export class Run {
  /** The names that the cell declares and has not yet set, from when it begins. */
  unset?: Set<string>;
  isInterrupted = false;
  /** The places of the `await`s that the cell has gone past. */
  private readonly passed = new Set<number>();

  /** The cell has begun, and will set these names. */
  expect(...names: string[]): void {
    this.unset = new Set(names);
  }

  /** It has set these. */
  did(...names: string[]): void {
    for (const name of names) this.unset?.delete(name);
  }

  /** Stands in each top-level `await`. It lets an Interrupt be heard, and after one the cell goes no further. */
  async resume<T>(place: number, awaited: T): Promise<Awaited<T>> {
    try {
      return await awaited;
    } finally {
      await new Promise<void>((settle) => setImmediate(() => this.goOn(place, settle)));
    }
  }

  /** A signal that comes just as a watch begins or ends kills the process, so a loop is watched on its first lap only. */
  private goOn(place: number, settle: () => void): void {
    if (this.isInterrupted) return;
    if (this.passed.has(place)) return settle();
    this.passed.add(place);
    watched(settle);
  }
}

/** The global through which a compiled cell finds its run. */
export const CURRENT_RUN = "__currentRun";

export function startRun(): Run {
  const run = new Run();
  Object.assign(globalThis, { [CURRENT_RUN]: run });
  return run;
}
