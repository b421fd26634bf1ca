import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { launch, READY } from "@/e2e/support/launch";

/** A production server with no data, unless SETUPSMITH_TEST_URL names a running one. */
export async function withServer<Result>(use: (url: string) => Promise<Result>): Promise<Result> {
  if (process.env.SETUPSMITH_TEST_URL) return use(process.env.SETUPSMITH_TEST_URL);
  return inScratch(async (dataDir) => {
    const server = await launch({ dataDir });
    try {
      await server.waitFor(READY);
      return await use(server.url);
    } finally {
      await server.stop();
    }
  });
}

export async function inScratch<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(path.join(tmpdir(), "setupsmith-bench-"));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
