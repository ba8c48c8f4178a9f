/** The Jupyter kernel, run as `node kernel.js <connection file>`: tslab, with a few repairs. */
import { createRequire } from "node:module";
import { shortenErrors, shortenLateErrors } from "./errors.js";
import { repairProperties } from "./properties.js";
import { resolveCode, resolveTypes } from "./resolution.js";

interface Socket {
  sendTimeout: number;
  sendHighWaterMark: number;
  bind(address: string): Promise<void>;
  bindSync?(address: string): void;
}
interface Server {
  connInfo: { transport: string; ip: string };
  bindSocket(socket: Socket, port: number): Promise<void>;
}

const require = createRequire(import.meta.url);
const { ZmqServer } = require("tslab/dist/jupyter.js") as { ZmqServer: { prototype: Server } };
const { startKernel } = require("tslab/dist/main.js") as typeof import("tslab/dist/main.js");

ZmqServer.prototype.bindSocket = async function (socket, port) {
  // tslab does not wait for one message to leave before it sends the next, and zeromq then drops the rest of a long
  // output, along with the word that the cell is done. With no timeout and no limit on the queue, a send never waits.
  socket.sendTimeout = 0;
  socket.sendHighWaterMark = 0;
  const { transport, ip } = this.connInfo;
  const address = transport === "ipc" ? `ipc://${ip}-${port}` : `${transport}://${ip}:${port}`;
  try {
    // tslab is already reading, and a message that arrives during an asynchronous bind stops its reading for good.
    await (socket.bindSync ?? socket.bind).call(socket, address);
  } catch (error) {
    // Jupyter starts a dead kernel again on other ports, but waits for ever on a deaf one.
    console.error(`The kernel cannot listen on ${address}: ${(error as Error).message}`);
    process.exit(1);
  }
};

// Jupyter starts a kernel in a session of its own, where it would outlive a server that was killed.
const parent = process.ppid;
setInterval(() => process.ppid === parent || process.exit(), 1000).unref();

// Node 22.12 calls it experimental to require an ES module, as every import of the library does, and would say so
// under the reader's first cell. It says so once, so let that be now, in the server's log.
require("./paths.js");

repairProperties();
resolveTypes();
shortenErrors();
// Left to itself tslab hands over to any copy that it finds near the notebook, which would lack these repairs.
startKernel({ configPath: process.argv[2], enableFindLocal: false });
resolveCode();
shortenLateErrors();
