import assert from "node:assert/strict";
import { test } from "node:test";
import { EXERCISES } from "../../../notebooks/kit/exercises/index.js";
import { type Amplitude, check, integrate, onePoint, TODO } from "../../../notebooks/kit/notebook/index.js";
import { shown } from "../../support/shown.js";

const reply = (exercise: string, answer: unknown) => shown(() => check(exercise, answer)).text;
const cosine = (f: Amplitude, N: number, omega: number) => onePoint(f, N, { weight: "cos", omega });

test("an untouched starter has not been tried", () => {
  for (const exercise of Object.keys(EXERCISES)) assert.match(reply(exercise, TODO), /^○ Not tried yet/);
  assert.match(
    reply("2.3", () => TODO),
    /^○ Not tried yet/,
  );
});

test("a number needs three digits, a choice any spelling, and a function the right values", () => {
  assert.match(reply("2.1", -0.106), /^✓/);
  assert.match(reply("2.1", -0.11), /^✗.*close/);
  assert.match(reply("2.2", " (C) "), /^✓/);
  assert.match(reply("2.3", cosine), /^✓/);
});

test("the usual slips are named", () => {
  const slips: [typeof cosine, RegExp][] = [
    [(f, N, omega) => Math.abs(cosine(f, N, omega)), /N = 3.*sign \(−1\)\^N is missing/],
    [(f, N, omega) => -cosine(f, N, omega), /sign is not/],
    [(f, N, omega) => omega * cosine(f, N, omega), /omega = 2.5.*1\/ω is missing/],
    [(f, N, omega) => omega * Math.abs(cosine(f, N, omega)), /Two things/],
    [(f, N, omega) => onePoint(f, N, { omega }), /cut at Nπ/],
    [(f, N, omega) => f((N * Math.PI) / omega), /cut at Nπ/],
  ];
  for (const [answer, message] of slips) assert.match(reply("2.3", answer), message);
});

test("no check throws at rubbish, or accepts it", () => {
  const rubbish = [null, NaN, Infinity, "<b>", [], {}, 1n, Symbol(), Object.create(null), true];
  const throwers = [
    () => assert.fail("oops"),
    async () => assert.fail("oops"),
    function loop(): number {
      return loop();
    },
  ];
  for (const exercise of Object.keys(EXERCISES)) {
    for (const answer of [...rubbish, ...rubbish.map((value) => () => value), ...throwers, () => {}]) {
      assert.match(reply(exercise, answer), /^✗ Not yet/, exercise);
    }
  }
  assert.match(reply("2.3", throwers[0]), /stopped with an error: oops/);
  assert.match(
    reply("2.3", () => {}),
    /`return` missing/,
  );
});

test("an exercise that does not exist is refused", () => {
  for (const exercise of ["2.9", "constructor", 2.1]) assert.throws(() => check(exercise as string, 1), /in quotes/);
});

test("a ^ in a wrong function and quotes round a number are pointed out", () => {
  assert.match(
    reply("2.3", (f: Amplitude, N: number) => -1 ^ (N * f(N))),
    /\^ in it, which is not a power/,
  );
  assert.doesNotMatch(reply("2.3", new Function("f", "N", "return N; // (-1)^N")), /not a power/);
  assert.match(reply("2.1", "-1/(3π)"), /without quotes/);
});

test("exercise 1.3 accepts every fair use of the clue", () => {
  const upTo = (g: Amplitude, N: number) => integrate(g, { weight: "sin", to: N * Math.PI }).value;
  const uses = [
    (g: Amplitude, N: number) => (upTo(g, N) + upTo(g, N + 1)) / 2,
    (g: Amplitude, N: number) => upTo(g, N + 0.5),
    (g: Amplitude, N: number) => upTo(g, N) + (-1) ** N * g(N * Math.PI),
    (g: Amplitude, N: number) => upTo(g, N) + (-1) ** N * g((N + 0.5) * Math.PI),
  ];
  for (const use of uses) assert.match(reply("1.3", use), /^✓/);
});

test("a function that ignores the amplitude that it is given is told so", () => {
  const f = (x: number) => 1 / Math.sqrt(x);
  const upTo = (g: Amplitude, N: number) => integrate(g, { weight: "sin", to: N * Math.PI }).value;
  assert.match(
    reply("1.3", (_: Amplitude, N: number) => (upTo(f, N) + upTo(f, N + 1)) / 2),
    /never calls the g/,
  );
  assert.match(
    reply("1.3", (g: Amplitude, N: number) => upTo(g, N) + (upTo(f, N + 1) - upTo(f, N)) / 2),
    /belong to f/,
  );
  assert.match(
    reply("2.3", (_: Amplitude, N: number, omega: number) => cosine(f, N, omega)),
    /never calls the f/,
  );
  assert.doesNotMatch(reply("1.3", upTo), /never calls/);
});
