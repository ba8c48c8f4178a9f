/** Whether a value is within a relative tolerance of its target. If not, it prints both. */
export function near(value: number, target: number, relTol: number) {
  if (Math.abs(value - target) <= relTol * Math.abs(target)) return true;
  console.log(value, "is not near", target);
  return false;
}

/** Cuts below one that is too far out to try them all: every N up to 2,000, then a hundred in each factor of ten. */
export function cutsUpTo(last: number) {
  const cuts = [];
  for (let N = 1; N < last; N = N < 2000 ? N + 1 : Math.ceil(N * 10 ** 0.01)) cuts.push(N);
  return [...cuts, last];
}
