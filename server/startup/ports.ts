import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { patiently } from "./patience";
import { errorCode, errorMessage, StartupError } from "./startup-error";

async function listenBriefly(host: string, port: number): Promise<number> {
  const server = createServer((socket) => socket.destroy()).listen(port, host);
  await once(server, "listening");
  const address = server.address() as AddressInfo;
  await once(server.close(), "close");
  return address.port;
}

export function findFreePort(): Promise<number> {
  return listenBriefly("127.0.0.1", 0);
}

export async function requireFreePort(host: string, port: number): Promise<void> {
  try {
    await patiently(() => listenBriefly(host, port));
  } catch (error) {
    throw new StartupError(explainListenFailure(error, host, port));
  }
}

function explainListenFailure(error: unknown, host: string, port: number): string {
  switch (errorCode(error)) {
    case "EADDRINUSE":
      return `Port ${port} is already in use on ${host}. Stop the program that uses it, or set PORT to another port.`;
    case "EACCES":
      return `This account may not listen on port ${port}. Set PORT to another port, 1024 or above.`;
    default:
      return `Cannot listen on ${host} (${errorMessage(error)}). Set HOST to an address of this machine.`;
  }
}
