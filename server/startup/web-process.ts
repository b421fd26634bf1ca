// The web app's process. It owns its HTTP server because `next start` cuts off any upload after five minutes.
import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import next from "next";
import { setSecurityHeaders } from "../http/security-headers";
import { SizedResponse } from "../http/sized-response";
import { getSettings } from "../settings";
import { exitAfter, whenAskedToStop } from "./shutdown";
import { webFolder } from "./web-build";

// Live logs keep their connections open for good, so waiting for every request to end would never finish.
const DRAIN_MS = 2_000;

const { host, port } = getSettings();
const server = createServer({ ServerResponse: SizedResponse, requestTimeout: 0, headersTimeout: 60_000 });

exitAfter(whenAskedToStop(), async () => {
  await Promise.race([new Promise((resolve) => server.close(resolve)), sleep(DRAIN_MS)]);
});

const dev = process.env.NODE_ENV === "development";
const app = next({ dev, dir: webFolder(dev), hostname: host, port, httpServer: server });
await app.prepare();
const handle = app.getRequestHandler();
server.on("request", (request, response) => {
  setSecurityHeaders(request, response, dev);
  void handle(request, response);
});
await once(server.listen(port, host), "listening");
process.send?.("ready");
