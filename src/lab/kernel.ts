/** The Jupyter kernel, run as `node kernel.js <connection file>`: tslab, with a few repairs. */
import { createRequire } from "node:module";
import { repairProperties } from "./properties.js";
import { resolveCode, resolveTypes } from "./resolution.js";

interface Socket {
  sendTimeout: number;
  sendHighWaterMark: number;
}
interface Server {
  bindSocket(socket: Socket, port: number): Promise<void>;
}

const require = createRequire(import.meta.url);
const { ZmqServer } = require("tslab/dist/jupyter.js") as { ZmqServer: { prototype: Server } };
const { startKernel } = require("tslab/dist/main.js") as typeof import("tslab/dist/main.js");

// tslab does not wait for one message to leave before it sends the next, and zeromq then drops the rest of a long
// output, along with the word that the cell is done. With no timeout and no limit on the queue, a send never waits.
const { bindSocket } = ZmqServer.prototype;
ZmqServer.prototype.bindSocket = function (socket, port) {
  socket.sendTimeout = 0;
  socket.sendHighWaterMark = 0;
  return bindSocket.call(this, socket, port);
};

// Jupyter starts a kernel in a session of its own, where it would outlive a server that was killed.
const parent = process.ppid;
setInterval(() => process.ppid === parent || process.exit(), 1000).unref();

// Node 22.12 calls it experimental to require an ES module, as every import of the library does, and would say so
// under the reader's first cell. It says so once, so let that be now, in the server's log.
require("./paths.js");

repairProperties();
resolveTypes();
// Left to itself tslab hands over to any copy that it finds near the notebook, which would lack the repair above.
startKernel({ configPath: process.argv[2], enableFindLocal: false });
resolveCode();
