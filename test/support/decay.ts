/** The simulated record that notebook 11 reads. `node --import tsx test/support/decay.ts` prints it. */
import { fileURLToPath } from "node:url";
import { seeded } from "./random.js";

/** The surface of a thick block after a flash of heat: kelvins above the room, at t seconds. */
export const cooling = (t: number) => 10 / Math.sqrt(1 + t);
export const NOISE = 0.001;

export function decayFile(): string {
  const random = seeded(11);
  const rows = Array.from({ length: 1001 }, (_, i) => {
    const t = i / 50;
    return `${t.toFixed(2)},${(cooling(t) + NOISE * random.normal()).toFixed(4)}\n`;
  });
  const title = `# Simulated: 10 / sqrt(1 + t), plus Gaussian noise of standard deviation ${NOISE}\n`;
  return `${title}time (s),temperature rise (K)\n${rows.join("")}`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) process.stdout.write(decayFile());
