import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

export type Fault = "none" | "errs" | "stalls";

/** Stands before a server on loopback, and can answer every request with an error, or with nothing. */
export async function startFaultyLink(
  target: number,
): Promise<{ port: number; set(fault: Fault): void; close(): void }> {
  const sockets = new Set<Socket>();
  let current: Fault = "none";
  function track(socket: Socket): Socket {
    sockets.add(socket);
    return socket.on("error", () => {}).on("close", () => sockets.delete(socket));
  }
  const server = createServer((client) => {
    track(client);
    if (current === "errs")
      client.resume().end("HTTP/1.1 500 Internal Server Error\r\nContent-Length: 0\r\nConnection: close\r\n\r\n");
    if (current !== "none") return;
    const upstream = track(connect(target, "127.0.0.1"));
    client.pipe(upstream).pipe(client);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  function set(fault: Fault): void {
    current = fault;
    for (const socket of sockets) socket.destroy();
  }
  return {
    port: (server.address() as AddressInfo).port,
    set,
    close() {
      set("errs");
      server.close();
    },
  };
}
