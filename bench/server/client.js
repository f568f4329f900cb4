// A load generator that only finds where each response ends. One that parses bodies would be slower than the servers.
import { once } from "node:events";
import { connect } from "node:net";

const CONNECTIONS = 16;
const LAST_CHUNK = "\r\n0\r\n\r\n";
const SILENCE_MS = 60_000;

/** Gives a function that sends one request and settles when its whole response, a 200, has come. */
async function openConnection(port) {
  const buffer = Buffer.alloc(1 << 17);
  let pending;
  let remaining;
  let tail = "";

  function read(size) {
    if (remaining === undefined) {
      const bodyStart = buffer.subarray(0, size).indexOf("\r\n\r\n") + 4;
      const head = buffer.latin1Slice(0, bodyStart);
      if (!head.startsWith("HTTP/1.1 200")) pending.reject(new Error(`The server answered: ${head}`));
      remaining = bodyStart + Number(/content-length: (\d+)/i.exec(head)?.[1] ?? Infinity);
    }
    remaining -= size;
    const isChunked = remaining === Infinity;
    if (isChunked)
      tail = (tail + buffer.latin1Slice(Math.max(0, size - LAST_CHUNK.length), size)).slice(-LAST_CHUNK.length);
    if (isChunked ? tail === LAST_CHUNK : remaining === 0) pending.resolve();
  }

  const socket = connect({ port, host: "127.0.0.1", noDelay: true, onread: { buffer, callback: read } });
  await once(socket, "connect");
  socket.setTimeout(SILENCE_MS, () => socket.destroy(new Error("The server went silent.")));
  socket.on("error", (error) => pending?.reject(error));
  socket.on("close", () => pending?.reject(new Error("The server closed the connection.")));
  return (path) =>
    new Promise((resolve, reject) => {
      [pending, remaining, tail] = [{ resolve, reject }, undefined, ""];
      socket.write(`GET ${path} HTTP/1.1\r\nHost: localhost\r\n\r\n`, (error) => error && reject(error));
    });
}

/** Gives a function that keeps every connection busy until `pathOf(count)` gives nothing, and tells the count. */
export async function connectClient(port) {
  const connections = await Promise.all(Array.from({ length: CONNECTIONS }, () => openConnection(port)));
  return async (pathOf) => {
    let count = 0;
    const keepBusy = async (request) => {
      for (let path = pathOf(count); path; path = pathOf(count)) {
        count++;
        await request(path);
      }
    };
    await Promise.all(connections.map(keepBusy));
    return count;
  };
}
