/** `npm run bench -- [section …] [--cases]`: measures the built library in dist/. */
import { cpus } from "node:os";
import { MissingTool } from "./tools.js";

const SECTIONS: Record<string, (perCase: boolean) => Promise<void>> = {
  peers: async (perCase) => (await import("./peers.js")).benchPeers(perCase),
  quadosc: async () => (await import("./quadosc.js")).benchQuadosc(),
  transform: async () => (await import("./transform.js")).benchTransform(),
  scaling: async () => (await import("./scaling.js")).benchScaling(),
  quantile: async () => (await import("./quantile.js")).benchQuantile(),
  samples: async () => (await import("./samples.js")).benchSamples(),
  kernel: async () => (await import("./kernel.js")).benchKernel(),
};

const args = process.argv.slice(2);
const names = args.filter((arg) => arg !== "--cases");
const unknown = names.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown !== undefined) {
  console.error(
    `Unknown section "${unknown}". Usage: npm run bench -- [${Object.keys(SECTIONS).join("] [")}] [--cases]`,
  );
  process.exit(2);
}

console.log(`Node ${process.versions.node} on ${cpus()[0]?.model ?? "an unknown processor"}, ${cpus().length} cores`);
for (const name of names.length > 0 ? names : Object.keys(SECTIONS)) {
  console.log(`\n== ${name} ==\n`);
  try {
    await SECTIONS[name](args.includes("--cases"));
  } catch (error) {
    if (!(error instanceof MissingTool)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
