// The web app's process. It owns its HTTP server because `next start` cuts off any upload after five minutes.
import { once } from "node:events";
import { createServer } from "node:http";
import next from "next";
import { ADDRESS_HEADER, clientAddress } from "../http/client-address";
import { discardUnread, drainable } from "../http/drain";
import { observeRequest } from "../http/observe-request";
import { withPageStatus } from "../http/page-status";
import { setSecurityHeaders } from "../http/security-headers";
import { SizedResponse } from "../http/sized-response";
import { getSettings } from "../settings";
import { keepTidy } from "../storage/keep-tidy";
import { exitAfter, STOP_LIMIT_MS, whenAskedToStop } from "./shutdown";
import { webFolder } from "./web-build";

/** Longer than a live stream's ping and than a proxy keeps an idle connection. It frees what silent clients hold. */
const IDLE_MS = 300_000;

const { host, port, proxies, publicUrl } = getSettings();
const server = createServer({
  ServerResponse: SizedResponse,
  requestTimeout: 0,
  headersTimeout: 90_000,
  keepAliveTimeout: 75_000,
});
server.setTimeout(IDLE_MS);
const drain = drainable(server);
exitAfter(whenAskedToStop(), () => drain(STOP_LIMIT_MS - 1000));

const dev = process.env.NODE_ENV === "development";
const app = next({ dev, dir: webFolder(dev), hostname: host, port, httpServer: server });
await app.prepare();
const handle = app.getRequestHandler();
server.on("request", (request, response) => {
  const { headers, socket } = request;
  headers[ADDRESS_HEADER] = clientAddress(socket.remoteAddress ?? "", headers["x-forwarded-for"]?.toString(), proxies);
  setSecurityHeaders(request, response, { dev, https: publicUrl?.startsWith("https:") ?? false });
  discardUnread(request, response);
  observeRequest(request, response, () => withPageStatus(response, () => handle(request, response)));
});
keepTidy();
await once(server.listen(port, host), "listening");
process.send?.("ready");
