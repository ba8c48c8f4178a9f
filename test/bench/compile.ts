/** Builds peers.cpp round the cases. */
import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CASES, toCpp } from "./cases.js";
import { here, run, workFolder } from "./tools.js";

const FLAGS = ["-O2", "-std=c++17", "-DNDEBUG"];
const VERSIONS = "#include <gsl/gsl_version.h>\n#include <boost/version.hpp>\nGSL_VERSION BOOST_LIB_VERSION\n";
const INSTALL = "On Debian or Ubuntu: apt-get install g++ libgsl-dev libboost-math-dev";

/** The path of the program, compiled afresh only if it, the cases or the tools have changed. */
export function compilePeers(): string {
  const compiler = run("g++", ["-dumpversion"], {
    advice: `The peers need g++, which was not found. ${INSTALL}`,
  }).trim();
  const [gsl, boost] = run("g++", ["-E", "-P", "-x", "c++", "-"], {
    input: VERSIONS,
    advice: `The peers need the headers of GSL and Boost.Math, which were not found. ${INSTALL}`,
  })
    .trim()
    .replaceAll('"', "")
    .split(/\s+/)
    .slice(-2);
  const tools = `GSL ${gsl} and Boost ${boost.replace("_", ".")}, compiled by g++ ${compiler} ${FLAGS.join(" ")}`;
  console.log(`${tools}\n`);

  const [folder, source, cases] = [workFolder(), here("peers.cpp"), CASES.map(toCpp).join("\n")];
  const digest = createHash("sha256").update(tools).update(cases).update(readFileSync(source)).digest("hex");
  const program = join(folder, `peers-${digest.slice(0, 12)}`);
  if (!existsSync(program)) {
    console.log("Compiling, which takes about a minute the first time…\n");
    writeFileSync(join(folder, "cases.inc"), `${cases}\n`);
    run("g++", [...FLAGS, "-I", folder, source, "-o", `${program}.part`, "-lgsl", "-lgslcblas"]);
    renameSync(`${program}.part`, program);
  }
  return program;
}
