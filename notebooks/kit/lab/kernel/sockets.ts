/** The kernel's sockets lose no message, and a kernel that cannot have them ends: Jupyter waits for ever on a deaf one. */
import { format } from "node:util";
import { requireAsTslab, tslab } from "./tslab.js";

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

function giveUp(sentence: string): never {
  console.error(sentence);
  process.exit(1);
}

/** zeromq tries each of its builds in turn, and warns, with a stack, of each that fails. The first is the best fit. */
function loadZeromq(): void {
  const { warn } = console;
  const warnings: string[] = [];
  console.warn = (...parts) => warnings.push(format(...parts));
  try {
    requireAsTslab("zeromq");
  } catch (error) {
    const cause = /Error: (.*)/.exec(warnings[0] ?? "")?.[1] ?? (error as Error).message.split("\n")[0];
    giveUp(
      `The kernel cannot load zeromq on ${process.platform}-${process.arch} (${cause}): ` +
        "install longtail's npm packages again on this machine, or run `npm rebuild zeromq` where they are.",
    );
  } finally {
    console.warn = warn;
  }
}

export function repairSockets(): void {
  loadZeromq();
  (tslab.jupyter.ZmqServer.prototype as unknown as Server).bindSocket = async function (socket, port) {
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
      giveUp(`The kernel cannot listen on ${address}: ${(error as Error).message}`);
    }
  };
}
