import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Cluster, kill, startCluster } from "@/e2e/support/cluster";
import { HttpAuthor, sha256Of } from "@/e2e/support/http-author";
import type { Launch } from "@/e2e/support/launch";
import { inspectInstaller } from "@/server/build/inspect-installer";
import { type Figure, percentile } from "../measure";
import { inScratch } from "../with-server";

const SIZE = { webs: 2, workers: 3, authors: 50, builds: 200 };
/** On average. Someone who types saves after each pause. */
const SAVE_EVERY_MS = 2000;
const BUILD_EVERY_MS = 600;
const KILL_EVERY_MS = 10_000;
const RECONNECT_MS = 1000;
const DRAIN_MS = 600_000;

type Editor = { account: HttpAuthor; projectId: string; acknowledged: string[] };
type Run = { cluster: Cluster; webs: Launch[]; workers: Launch[]; editors: Editor[]; isOver: boolean };

const randomBelow = (limit: number): number => Math.floor(Math.random() * limit);
const anyOf = <Item>(items: Item[]): Item => items[randomBelow(items.length)] as Item;

/** Each edit adds an entry of its own, so a lost one cannot hide behind a later one. Returns how long each save took. */
async function keepEditing(run: Run, { account, projectId, acknowledged }: Editor): Promise<number[]> {
  const times: number[] = [];
  let revision = 0;
  while (!run.isOver) {
    await sleep(randomBelow(2 * SAVE_EVERY_MS));
    const [id, start] = [randomUUID(), performance.now()];
    const edits = [{ type: "add", list: "registry", entry: { id, name: id, data: "value" } } as const];
    const saved = await account
      .at(anyOf(run.webs))
      .api.project.edit.mutate({ projectId, baseRevision: revision, edits })
      .catch(() => undefined);
    if (!saved) continue;
    times.push(performance.now() - start);
    acknowledged.push(id);
    revision = saved.revision;
  }
  return times;
}

/** As the author's tab does. A stream that breaks is opened again. */
async function keepWatching(run: Run, { account, projectId }: Editor): Promise<void> {
  for (; !run.isOver; await sleep(RECONNECT_MS)) {
    const watching = account.at(anyOf(run.webs)).watch("project.watch", { projectId });
    await watching.then(({ ended }) => ended).catch(() => undefined);
  }
}

async function startBuilds(run: Run): Promise<string[]> {
  const started: string[] = [];
  const deadline = Date.now() + DRAIN_MS;
  const waiting = new Set<Promise<unknown>>();
  while (started.length < SIZE.builds && Date.now() < deadline) {
    await sleep(BUILD_EVERY_MS);
    if (started.length + waiting.size >= SIZE.builds) continue;
    const { account, projectId } = anyOf(run.editors);
    const asked: Promise<unknown> = account
      .at(anyOf(run.webs))
      .api.build.start.mutate({ projectId })
      .then(
        ({ id }) => started.push(id),
        () => undefined,
      )
      .finally(() => waiting.delete(asked));
    waiting.add(asked);
  }
  return started;
}

/** Returns how many it killed. Each comes back, as under a supervisor. */
async function keepKilling(run: Run): Promise<number> {
  const { cluster, webs, workers } = run;
  const replace = (all: Launch[], start: () => Promise<Launch>) => async (): Promise<void> => {
    const index = randomBelow(all.length);
    await kill(all[index] as Launch);
    all[index] = await start();
  };
  async function killPostgres(): Promise<void> {
    cluster.killPostgres();
    await sleep(randomBelow(3000));
    await cluster.revivePostgres();
  }
  const [web, worker] = [replace(webs, cluster.startWeb), replace(workers, cluster.startWorker)];
  let [kills, round]: [number, (() => Promise<void>)[]] = [0, []];
  for (; !run.isOver; kills++) {
    await sleep(randomBelow(KILL_EVERY_MS));
    // In random order, but each kind in every round.
    if (round.length === 0) round = [web, worker, worker, killPostgres];
    await round.splice(randomBelow(round.length), 1)[0]?.();
  }
  return kills;
}

async function audit({ cluster, webs, editors }: Run, started: string[], scratch: string): Promise<Figure[]> {
  const unfinished = async (): Promise<number> =>
    (await cluster.sql('select from "Build" where "finishedAt" is null')).length;
  for (const deadline = Date.now() + DRAIN_MS; Date.now() < deadline && (await unfinished()) > 0; ) await sleep(1000);
  const builds = await cluster.sql<{
    id: string;
    projectId: string;
    status: string;
    sha256: string;
    attempt: number;
    endings: number;
  }>(
    `select id, "projectId", status, sha256, attempt, (select count(*)::int from "BuildLogLine"
       where "buildId" = id and text ~ ' is ready\\. Its SHA-256|given up|^The build failed') as endings from "Build"`,
  );
  let [lostEdits, unsound] = [0, 0];
  for (const { account, projectId, acknowledged } of editors) {
    const author = account.at(anyOf(webs));
    const kept = new Set((await author.api.project.get.query({ projectId })).spec.registry.map(({ id }) => id));
    lostEdits += acknowledged.filter((id) => !kept.has(id)).length;
    for (const { id, sha256 } of builds.filter(
      (build) => build.projectId === projectId && build.status === "succeeded",
    )) {
      const [installer, file] = [await author.download(id), path.join(scratch, "downloaded.exe")];
      writeFileSync(file, installer);
      const verified = await inspectInstaller(file).then(
        ({ verifiedFiles }) => verifiedFiles,
        () => 0,
      );
      if (sha256Of(installer) !== sha256 || verified !== 1) unsound++;
    }
  }
  const count = (what: string, value: number, atMost?: number): Figure => ({ what, value, unit: "", atMost });
  return [
    count(
      "edits acknowledged",
      editors.reduce((sum, { acknowledged }) => sum + acknowledged.length, 0),
    ),
    count("  lost", lostEdits, 0),
    { ...count("builds acknowledged", started.length), atLeast: SIZE.builds },
    count("  lost", started.filter((id) => !builds.some((build) => build.id === id)).length, 0),
    count("  taken by a worker more than once", builds.filter(({ attempt }) => attempt > 1).length),
    count("  not ended exactly once", builds.filter(({ endings }) => endings !== 1).length, 0),
    count("  failed", builds.filter(({ status }) => status !== "succeeded").length),
    count("  installers that do not verify", unsound, 0),
  ];
}

async function openRun(cluster: Cluster): Promise<Run> {
  const webs = await Promise.all(Array.from({ length: SIZE.webs }, () => cluster.startWeb()));
  const workers = await Promise.all(Array.from({ length: SIZE.workers }, () => cluster.startWorker()));
  const run: Run = { cluster, webs, workers, editors: [], isOver: false };
  while (run.editors.length < SIZE.authors) {
    const account = await HttpAuthor.signUp(anyOf(webs).url);
    const projectId = await account.createProject(Buffer.from(randomUUID().repeat(1000)));
    const editor = { account, projectId, acknowledged: [] };
    run.editors.push(editor);
    void keepWatching(run, editor);
  }
  return run;
}

/** Authors edit and build over real processes on this machine. */
export function loadBenchmark({ withKills }: { withKills: boolean }): Promise<Figure[]> {
  return inScratch(async (folder) => {
    const cluster = await startCluster(folder, { SETUPSMITH_LOG_LEVEL: "warn" });
    try {
      const run = await openRun(cluster);
      const editing = Promise.all(run.editors.map((editor) => keepEditing(run, editor)));
      const killing = withKills ? keepKilling(run) : 0;
      const started = await startBuilds(run);
      run.isOver = true;
      const [times, kills] = [(await editing).flat(), await killing];
      const saving: Figure[] = [
        { what: "saving, median", value: percentile(times, 50), unit: "ms" },
        { what: "saving, 95th percentile", value: percentile(times, 95), unit: "ms", atMost: 150 },
      ];
      return [
        ...(withKills ? [{ what: "processes killed", value: kills, unit: "" }] : saving),
        ...(await audit(run, started, folder)),
      ];
    } finally {
      await cluster.stop();
    }
  });
}
