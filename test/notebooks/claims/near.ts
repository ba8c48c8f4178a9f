/** Whether a value is within a relative tolerance of its target. If not, it prints both. */
export function near(value: number, target: number, relTol: number) {
  if (Math.abs(value - target) <= relTol * Math.abs(target)) return true;
  console.log(value, "is not near", target);
  return false;
}
