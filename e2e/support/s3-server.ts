import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CreateBucketCommand, PutObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { findSeaweed, S3_ADVICE } from "@/scripts/testing/conda-setup";
import { findFreePort } from "@/server/startup/ports";

export type S3Server = { port: number; envAt(port: number): Record<string, string>; stop(): Promise<void> };

const PORTS = ["master.port", "volume.port", "filer.port", "s3.port"].flatMap((name) => [name, `${name}.grpc`]);
const START_MS = 90_000;

/** SeaweedFS on loopback, with one bucket and one pair of keys. */
export async function startS3Server(folder: string): Promise<S3Server> {
  const program = findSeaweed();
  if (!program) throw new Error(S3_ADVICE);
  const [accessKey, secretKey] = ["tester", randomBytes(16).toString("hex")];
  const config = path.join(folder, "s3.json");
  writeFileSync(
    config,
    JSON.stringify({ identities: [{ name: "tester", credentials: [{ accessKey, secretKey }], actions: ["Admin"] }] }),
  );
  const free = new Set<number>();
  while (free.size < PORTS.length) free.add(await findFreePort());
  const ports = Object.fromEntries([...free].map((port, index) => [PORTS[index], port]));
  const options = {
    ...ports,
    dir: folder,
    ip: "127.0.0.1",
    "ip.bind": "127.0.0.1",
    "s3.config": config,
    "s3.port.iceberg": 0,
    "master.telemetry": false,
    "master.electionTimeout": "200ms",
    "master.volumeSizeLimitMB": 1024,
    "volume.max": 30,
    "volume.minFreeSpace": "100MiB",
  };
  const child = spawn(
    program,
    ["server", "-s3", ...Object.entries(options).map(([name, value]) => `-${name}=${value}`)],
    {
      cwd: folder,
      stdio: ["ignore", "ignore", "pipe"],
    },
  );
  let log = "";
  child.stderr.on("data", (text) => (log = (log + text).slice(-4000)));
  const ended = once(child, "exit");
  const kill = (): boolean => child.kill("SIGKILL");
  process.once("exit", kill);

  const port: number = ports["s3.port"];
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = "true";
  const credentials = { accessKeyId: accessKey, secretAccessKey: secretKey };
  const client = new S3Client({
    endpoint: `http://127.0.0.1:${port}`,
    region: "us-east-1",
    credentials,
    forcePathStyle: true,
    maxAttempts: 1,
  });
  for (const deadline = Date.now() + START_MS; ; await sleep(200)) {
    await client.send(new CreateBucketCommand({ Bucket: "blobs" })).catch(() => undefined);
    // An object of this size needs a volume, which comes up last.
    const probe = new PutObjectCommand({ Bucket: "blobs", Key: "probe", Body: Buffer.alloc(100_000) });
    if (await client.send(probe).catch(() => undefined)) break;
    if (child.exitCode !== null || Date.now() > deadline)
      throw new Error(`SeaweedFS did not start (${kill()}):\n${log}`);
  }
  client.destroy();
  return {
    port,
    envAt: (at) => ({
      SETUPSMITH_S3_URL: `http://127.0.0.1:${at}/blobs/some/prefix`,
      SETUPSMITH_S3_ACCESS_KEY: accessKey,
      SETUPSMITH_S3_SECRET_KEY: secretKey,
    }),
    async stop() {
      process.off("exit", kill);
      kill();
      await ended;
    },
  };
}
