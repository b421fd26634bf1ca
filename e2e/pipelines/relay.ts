import { once } from "node:events";
import { createServer, type IncomingMessage, request, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";

/** `forward` passes the request on, and `change` may alter a piece of the answer or end the connection. */
export type Exchange = {
  incoming: IncomingMessage;
  outgoing: ServerResponse;
  forward(change?: (chunk: Buffer) => Buffer | undefined): void;
};

/** A proxy before the test server, through which a test makes the network misbehave. */
export async function startRelay(
  server: string,
  handle: (exchange: Exchange) => void,
): Promise<{ url: string; close(): void }> {
  const relay = createServer((incoming, outgoing) => {
    function forward(change: (chunk: Buffer) => Buffer | undefined = (chunk) => chunk): void {
      const { method, headers, url } = incoming;
      const onward = request(`${server}${url}`, { method, headers }, (answer) => {
        outgoing.writeHead(answer.statusCode ?? 502, answer.headers);
        answer.on("data", (chunk: Buffer) => outgoing.write(change(chunk) ?? ""));
        answer.on("end", () => outgoing.end());
      });
      onward.on("error", () => outgoing.destroy());
      outgoing.on("close", () => onward.destroy());
      incoming.pipe(onward);
    }
    handle({ incoming, outgoing, forward });
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(relay.address() as AddressInfo).port}`,
    close: () => relay.close().closeAllConnections(),
  };
}
