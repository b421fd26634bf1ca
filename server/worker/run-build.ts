import { createReadStream } from "node:fs";
import path from "node:path";
import type { SpecProblem } from "@/spec";
import { configure } from "@/spec/configurations/configure";
import { type Db, storableText } from "../db";
import { UserError } from "../errors";
import { logger } from "../logger";
import { DATABASE_DOWN_MESSAGE, outageMessage } from "../outages";
import { queueBuildJob } from "../services/builds/queue";
import { recordBlobs } from "../services/payload/blob-records";
import { requireRoom } from "../services/payload/quota";
import type { Signature } from "../signing/signer";
import { getBlobStore } from "../storage";
import type { StoredBlob } from "../storage/blob-store";
import { loadBuildInput } from "./build-input";
import { type BuildLimits, runConfined } from "./build-process";
import { BuildReporter } from "./build-reporter";
import { trimCaches } from "./cache";
import type { ClaimedBuild } from "./claim-build";
import { withScratchDir } from "./scratch";
import { answerSignRequests, readFinalSignature, signerOf } from "./sign-for-build";

const MAX_PROBLEMS = 200;
/** With their growing pauses, these span five minutes. */
const ATTEMPTS_IN_AN_OUTAGE = 10;
const SEVERITY_LABELS = { error: "Error", warning: "Warning", notice: "Note" };

export type WorkerContext = { db: Db; limits: BuildLimits; stopping: AbortSignal };

type Built = { problems: SpecProblem[]; fileName: string; installer?: StoredBlob; signature?: Signature };

/** Takes a claimed build to its end, or hands it back to the queue if the worker is stopping. */
export async function runBuild(worker: WorkerContext, build: ClaimedBuild): Promise<void> {
  const halt = new AbortController();
  const abort = (): void => halt.abort();
  const reporter = new BuildReporter(worker, build, abort);
  worker.stopping.addEventListener("abort", abort);
  if (worker.stopping.aborted) abort();
  let built: Built;
  try {
    built = await makeInstaller(worker, build, reporter, halt.signal);
  } catch (error) {
    // If it was the claim that ended, this writes nothing.
    if (halt.signal.aborted)
      return await handBack(
        build,
        reporter,
        "The worker is shutting down. The build will start again when one is free.",
      );
    const outage = passingOutage(error);
    if (!outage || build.attempt >= ATTEMPTS_IN_AN_OUTAGE) return await fail(reporter, explain(error, build.id), []);
    logger.warn({ err: error }, outage);
    return await handBack(build, reporter, `${outage} The build will start again by itself.`, build.attempt ** 2);
  } finally {
    worker.stopping.removeEventListener("abort", abort);
  }
  await conclude(reporter, built);
  await trimCaches();
}

function handBack(build: ClaimedBuild, reporter: BuildReporter, why: string, delaySeconds = 0): Promise<void> {
  reporter.log(why);
  return reporter.release({ status: "queued", progress: 0, startedAt: null }, (tx) =>
    queueBuildJob(tx, build.id, delaySeconds),
  );
}

function passingOutage(error: unknown): string | undefined {
  if (error instanceof UserError) return error.kind === "unavailable" ? "The file store is not answering." : undefined;
  return outageMessage(error) === DATABASE_DOWN_MESSAGE ? "The database was not answering." : undefined;
}

function makeInstaller(
  { db, limits }: WorkerContext,
  build: ClaimedBuild,
  reporter: BuildReporter,
  signal: AbortSignal,
): Promise<Built> {
  return withScratchDir(build, async (scratchDir) => {
    await requireRoom(db, build.project.workspaceId); // The builds ahead of it may have used it up.
    const pinned = await loadBuildInput(db, build, path.join(scratchDir, "setup.exe"));
    const signer = await signerOf(db, build);
    const input = { ...pinned, now: await timeOfVersion(db, build), signs: signer !== undefined };
    const { name, version } = configure(input.spec, input.target).product;
    reporter.log(`Building ${name} ${version}${build.configuration && ` (${build.configuration})`}.`);
    const onEvent = reporter.record.bind(reporter);
    const onSign = signer && answerSignRequests(signer, scratchDir, build.id);
    const { ok, problems, fileName } = await runConfined("build", {
      input,
      scratchDir,
      limits,
      signal,
      onEvent,
      onSign,
    });
    // The output is the server's affair, not a fault of the design.
    const unwritten = problems.find(({ code }) => code === "cannot-write");
    if (unwritten) throw new Error(unwritten.message);
    if (!ok) return { problems, fileName };
    const signature = signer && (await readFinalSignature(input.outputPath));
    const installer = await getBlobStore().put(build.project.workspaceId, createReadStream(input.outputPath));
    await recordBlobs(db, build.project.workspaceId, [installer]);
    return { problems, fileName, installer, signature };
  });
}

/** What a design takes for the time of its build, so that building a version again gives the same bytes. */
async function timeOfVersion(db: Db, { projectId, versionNumber, createdAt }: ClaimedBuild): Promise<number> {
  const { _min } = await db.build.aggregate({ where: { projectId, versionNumber }, _min: { createdAt: true } });
  return (_min.createdAt ?? createdAt).getTime();
}

async function conclude(reporter: BuildReporter, built: Built): Promise<void> {
  const { fileName, installer, signature } = built;
  const errors = built.problems.filter(isError);
  const problems = [...errors, ...built.problems.filter((problem) => !isError(problem))].slice(0, MAX_PROBLEMS);
  for (const { severity, message } of problems) reporter.log(`${SEVERITY_LABELS[severity]}: ${message}`);
  if (!installer) return fail(reporter, errors[0]?.message ?? "The compiler made no installer.", problems);

  const { sha256, size } = installer;
  reporter.log(`${fileName} is ready. Its SHA-256 is ${sha256}.`);
  await reporter.release({
    status: "succeeded",
    progress: 1,
    problems,
    fileName,
    size,
    sha256,
    signature,
    finishedAt: new Date(),
  });
}

function fail(reporter: BuildReporter, error: string, problems: SpecProblem[]): Promise<void> {
  reporter.log(problems.some(isError) ? "The build failed." : error);
  return reporter.release({ status: "failed", error: storableText(error), problems, finishedAt: new Date() });
}

function explain(error: unknown, buildId: string): string {
  if (error instanceof UserError) return error.message;
  logger.error({ err: error, buildId }, "A build failed");
  return (
    outageMessage(error) ??
    `The build failed through a fault on the server. The server's log has the details, under ${buildId}.`
  );
}

function isError(problem: SpecProblem): boolean {
  return problem.severity === "error";
}
