import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { Wine } from "./wine";

/** A file's content, or a routine that answers its `count`th request. */
export type Served = string | Uint8Array | ((response: ServerResponse, count: number) => void);

export type FileServer = {
  url: string;
  /** The names that were asked for since the last call. */
  takeRequests(): string[];
  close(): void;
};

const CONNECTIONS = "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Internet Settings\\Connections";

// A version, a counter, the flag for a direct connection, and three empty texts.
const NO_PROXY = `460000000000000001000000${"00".repeat(12)}`;

/** Serves files on loopback. It also keeps the prefix from searching the network for a proxy. */
export async function serveFiles(wine: Wine, files: Record<string, Served>): Promise<FileServer> {
  await wine.run("reg", [
    "add",
    CONNECTIONS,
    "/v",
    "DefaultConnectionSettings",
    "/t",
    "REG_BINARY",
    "/d",
    NO_PROXY,
    "/f",
  ]);
  const requests: string[] = [];
  let taken = 0;
  const server = createServer(({ url = "" }, response) => {
    const name = decodeURIComponent(url.slice(1));
    requests.push(name);
    const file = files[name];
    if (typeof file === "function") file(response, requests.filter((each) => each === name).length);
    else if (file === undefined) response.writeHead(404).end("No such file");
    else response.end(file);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    takeRequests() {
      const fresh = requests.slice(taken);
      taken = requests.length;
      return fresh;
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
