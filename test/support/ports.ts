/** Ports on loopback for the servers and kernels that tests start. */
import { once } from "node:events";
import { type AddressInfo, createServer, type Server } from "node:net";

/** Below the ports that Linux, macOS and Windows hand out by themselves, so that nobody is given one by chance. */
const [FIRST_PORT, LAST_PORT] = [21_000, 32_000];
const CHANNELS = ["shell", "iopub", "stdin", "control", "hb"];

async function listen(port: number) {
  const server = createServer().listen(port, "127.0.0.1").unref();
  await once(server, "listening");
  return server;
}

const close = (servers: Server[]) => Promise.all(servers.map((server) => once(server.close(), "close")));

/** Ports that are free now, for a web server. */
export async function freePorts(count: number): Promise<number[]> {
  const servers = await Promise.all(Array.from({ length: count }, () => listen(0)));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await close(servers);
  return ports;
}

/**
 * A kernel's ports, by their names in a connection file. A kernel takes seconds to bind them, and meanwhile they look
 * free. So they come in blocks, and whoever listens on the first port of a block owns the rest until `release`.
 */
export async function reserveKernelPorts() {
  for (let first = FIRST_PORT; first < LAST_PORT; first += CHANNELS.length + 1) {
    const ports = Object.fromEntries(CHANNELS.map((name, i) => [`${name}_port`, first + 1 + i]));
    const held: Server[] = [];
    try {
      for (const port of [first, ...Object.values(ports)]) held.push(await listen(port));
      await close(held.splice(1));
      return { ports, release: () => close(held) };
    } catch {
      await close(held);
    }
  }
  throw new Error(`No ports are free for a kernel between ${FIRST_PORT} and ${LAST_PORT}`);
}
