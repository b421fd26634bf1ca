import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { packageRoot } from "@/server/startup/package-root";
import { signUpAdministrator } from "./administrator";
import { launch, READY } from "./launch";

/** Gives the browser tests a real server with no data, unless SETUPSMITH_TEST_URL names a running one. */
export default async function setUp(): Promise<(() => Promise<void>) | undefined> {
  if (process.env.SETUPSMITH_TEST_URL) return signUpAdministrator(process.env.SETUPSMITH_TEST_URL);
  console.log("Starting Setupsmith, after building it if it has changed.");
  const dataDir = mkdtempSync(path.join(tmpdir(), "setupsmith-browser-"));
  const server = await launch({ dataDir, env: { SETUPSMITH_SIGN_UPS_PER_MINUTE: "1000" } });
  const tearDown = async (): Promise<void> => {
    await server.stop();
    const results = path.join(packageRoot(), "test-results");
    mkdirSync(results, { recursive: true });
    writeFileSync(path.join(results, "server.log"), server.output());
    rmSync(dataDir, { recursive: true, force: true, maxRetries: 5 });
  };
  try {
    await server.waitFor(READY);
    await signUpAdministrator(server.url);
  } catch (error) {
    await tearDown();
    throw error;
  }
  process.env.SETUPSMITH_TEST_URL = server.url;
  return tearDown;
}
