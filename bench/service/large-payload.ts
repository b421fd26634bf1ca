import { execFile } from "node:child_process";
import { createCipheriv, randomBytes } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import { startCluster } from "@/e2e/support/cluster";
import { HttpAuthor } from "@/e2e/support/http-author";
import { startS3Server } from "@/e2e/support/s3-server";
import { inspectInstaller } from "@/server/build/inspect-installer";
import { repeatPostgres } from "../build/payloads";
import type { Figure } from "../measure";
import { inScratch } from "../with-server";

const RANDOM_MB = 1390;
const SAMPLE_MS = 200;
const KINDS = {
  "dist/web.js": "web",
  "cli.js worker": "worker",
  "build-child.js": "build",
  "-mmt=1": "encoder",
  "setupsmith.js": "command line",
};

/** Notes the highest mark that the kernel has for each kind of process below this one. */
function notePeaks(peaks: Map<string, number>, parent: number | string = process.pid): void {
  try {
    for (const thread of readdirSync(`/proc/${parent}/task`)) {
      for (const pid of readFileSync(`/proc/${parent}/task/${thread}/children`, "utf8").split(" ").filter(Boolean)) {
        const command = readFileSync(`/proc/${pid}/cmdline`, "utf8").replaceAll("\0", " ");
        const [, kind] = Object.entries(KINDS).find(([mark]) => command.includes(mark)) ?? [];
        const megabytes =
          (Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0) * 1024) / 1e6;
        if (kind) peaks.set(kind, Math.max(peaks.get(kind) ?? 0, megabytes));
        notePeaks(peaks, pid);
      }
    }
  } catch {
    // It ended after it was listed.
  }
}

/** Data that does not compress keeps the installer as large as the payload, which is the harder case for memory. */
function* randomData(): Generator<Buffer> {
  const cipher = createCipheriv("aes-128-ctr", randomBytes(16), randomBytes(16));
  for (let count = 0; count < RANDOM_MB; count++) yield cipher.update(Buffer.alloc(1e6));
}

/** 1.5 GB, from `setupsmith push` through a build to its download, over the S3 store. */
export function largePayloadBenchmark(): Promise<Figure[]> {
  return inScratch(async (folder) => {
    const at = (name: string): string => path.join(folder, name);
    for (const name of ["s3", "data"]) mkdirSync(at(name));
    await repeatPostgres(at("files"), 1);
    await writeFile(path.join(at("files"), "data.bin"), randomData());
    const s3 = await startS3Server(at("s3"));
    const cluster = await startCluster(at("data"), s3.envAt(s3.port));
    const peaks = new Map<string, number>();
    const sampling = setInterval(() => notePeaks(peaks), SAMPLE_MS);
    try {
      const [web] = await Promise.all([cluster.startWeb({ SETUPSMITH_DATA: at("web") }), cluster.startWorker()]);
      const { api } = await HttpAuthor.signUp(web.url);
      const { id } = await api.project.create.mutate();
      const { secret } = await api.token.create.mutate({
        name: "Benchmark",
        scopes: ["read", "write", "build"],
        days: 1,
      });
      async function timeCommand(...args: string[]): Promise<number> {
        const [env, start] = [{ ...process.env, SETUPSMITH_URL: web.url, SETUPSMITH_TOKEN: secret }, performance.now()];
        await promisify(execFile)(process.execPath, ["bin/setupsmith.js", ...args, "--project", id], { env });
        return (performance.now() - start) / 1000;
      }
      const times = [
        { what: "upload", value: await timeCommand("push", at("files")), unit: "s" },
        { what: "build and download", value: await timeCommand("build", "--remote", "-o", at("setup.exe")), unit: "s" },
      ];
      notePeaks(peaks);
      clearInterval(sampling);
      return [
        ...times,
        { what: "installer", value: statSync(at("setup.exe")).size / 1e6, unit: "MB" },
        {
          what: "files that verify",
          value: (await inspectInstaller(at("setup.exe"))).verifiedFiles,
          unit: "",
          atLeast: 1512,
        },
        ...[...peaks].map(([kind, value]) => ({ what: `peak memory, ${kind}`, value, unit: "MB", atMost: 600 })),
      ];
    } finally {
      clearInterval(sampling);
      await cluster.stop();
      await s3.stop();
    }
  });
}
