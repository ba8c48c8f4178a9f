/** How long a reader waits for a first figure, beside IPython with Matplotlib. */
import { join } from "node:path";
import { NOTEBOOKS } from "../../notebooks/kit/lab/paths.js";
import { codeCells, readNotebook } from "../support/notebook.js";
import { env, installNumPy } from "./numpy.js";
import { against, here, printTable, run, workFolder } from "./tools.js";

/** Fewer than elsewhere, since a round takes half a minute. */
const ROUNDS = 5;
const READING_SECONDS = 5;

const CURVE = `import { plot } from "longtail/notebook";
plot({ f: (x) => Math.sin(x) / Math.sqrt(x) }, { x: { from: 1, to: 30 } });`;

const CURVE_IN_PYTHON = `import numpy as np, matplotlib.pyplot as plt
x = np.linspace(1, 30, 400)
plt.plot(x, np.sin(x) / np.sqrt(x));`;

export function benchKernel(): void {
  const python = installNumPy("ipykernel", "matplotlib");
  const caches = { MPLCONFIGDIR: join(workFolder(), "matplotlib"), IPYTHONDIR: join(workFolder(), "ipython") };
  // Matplotlib indexes the fonts on its first use, which no later start has to do.
  run(python, ["-c", "import matplotlib.pyplot"], { env: { ...env, ...caches } });

  const ipython = [python, "-m", "ipykernel_launcher", "-f", "{connection_file}"];
  const ours = [process.execPath, here("../../dist/lab/kernel.js"), "{connection_file}"];
  const [opening] = codeCells(readNotebook(join(NOTEBOOKS, "00-start-here.ipynb")));
  const entrants = [
    { name: "IPython, one curve", argv: ipython, cell: CURVE_IN_PYTHON },
    { name: "longtail, the same curve", argv: ours, cell: CURVE },
    { name: "longtail, notebook 00's first cell", argv: ours, cell: opening.source },
  ].map((entrant) => ({ ...entrant, fromStart: Infinity, afterReading: Infinity }));

  for (let round = 0; round < ROUNDS; round++) {
    for (const entrant of entrants) {
      const seconds = (pause: number) => {
        const input = JSON.stringify({ argv: entrant.argv, cell: entrant.cell, pause });
        return Number(run(python, [here("kernel.py")], { input, env: { ...env, ...caches } }));
      };
      entrant.fromStart = Math.min(entrant.fromStart, seconds(0));
      entrant.afterReading = Math.min(entrant.afterReading, seconds(READING_SECONDS));
    }
  }

  printTable([
    ["Seconds to a first figure", "from the start", `after ${READING_SECONDS} s of reading`],
    ...entrants.map(({ name, fromStart, afterReading }) => [name, fromStart.toFixed(2), afterReading.toFixed(2)]),
  ]);
  const [peer, ...own] = entrants;
  printTable([
    ["Against IPython", "ratio", "target", ""],
    ...own.flatMap(({ name, fromStart, afterReading }) => [
      [`${name}, from the start`, ...against(fromStart / peer.fromStart, 1.75)],
      [`${name}, after reading`, ...against(afterReading / peer.afterReading, 0.75)],
    ]),
  ]);
}
