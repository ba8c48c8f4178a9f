import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:net";
import { test } from "node:test";
import { reserveKernelPorts } from "../../support/ports.js";

test("kernels that start together share no port, though none has bound its own yet", async (t) => {
  const blocks = await Promise.all(Array.from({ length: 8 }, reserveKernelPorts));
  blocks.push(await reserveKernelPorts());
  t.after(() => Promise.all(blocks.map(({ release }) => release())));
  assert.equal(new Set(blocks.flatMap(({ ports }) => Object.values(ports))).size, 9 * 5);
});

test("a kernel is not given a port on which something else is listening", async (t) => {
  const first = await reserveKernelPorts();
  const other = createServer().listen(first.ports.hb_port, "127.0.0.1");
  t.after(() => other.close());
  await once(other, "listening");
  await first.release();
  const second = await reserveKernelPorts();
  t.after(second.release);
  assert.ok(!Object.values(second.ports).includes(first.ports.hb_port));
});
