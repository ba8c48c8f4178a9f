/** What ends an integral early. `verdict.ts` puts each into words. */
export type Finding =
  | { kind: "budget" }
  | { kind: "sum overflows" }
  | { kind: "not finite"; x: number; y: number }
  /** With `simple`, f behaves as 1/(x − c) on both sides. */
  | { kind: "pole"; x: number; simple: boolean }
  /** The integrand neither dies away towards the breakpoint x nor keeps to a pole's pattern. */
  | { kind: "unclear end"; x: number }
  /** These quote f at one far place. */
  | { kind: "no decay" | "slow decay" | "growing waves" | "unclear tail"; x: number; y: number }
  /** The resonance was followed as far as x. */
  | { kind: "resonance"; x: number };

/** Thrown to abandon an integral. The loop catches it, and the caller gets `converged: false`. */
export class Halt {
  constructor(readonly finding: Finding) {}
}
