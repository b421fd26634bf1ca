import { checkSpec, type Spec } from "@/spec";
import { configurationOf } from "@/spec/configurations/choose";
import { configure } from "@/spec/configurations/configure";
import { targetFault } from "@/spec/configurations/target-fault";
import { type BuildRecord, requireBuild, requireProject, type SignedInContext } from "../../access";
import type { Transaction } from "../../db";
import { UnbuildableError, UserError } from "../../errors";
import { requireDatabaseRoom } from "../database-quota";
import { requireRoom } from "../payload/quota";
import { lockProject } from "../projects/lock-project";
import { listAssetNames, readManifest } from "../projects/project-files";
import { limitRate } from "../rate-limits";
import { chooseSigningMethod } from "../signing/signing-method";
import { type BuildOrder, findOrdered, pinOrder } from "./build-order";
import { readBuildSpec } from "./build-state";
import { type BuildView, toBuildView } from "./build-view";
import { queueBuildJob } from "./queue";

type Pinned = { id?: string; spec: Spec } & Pick<
  BuildRecord,
  "projectId" | "version" | "configuration" | "revision" | "manifestId" | "versionNumber"
>;

/** Pins the project's spec and files as they stand, and queues a build of one configuration, given by id or name. */
export async function startBuild(
  ctx: SignedInContext,
  projectId: string,
  configuration?: string,
  order: BuildOrder = {},
): Promise<BuildView> {
  await admit(ctx, (await requireProject(ctx, projectId, "build")).workspaceId);
  return ctx.db.$transaction(async (tx) => {
    const { spec, revision, manifestId, versionNumber } = await pinOrder(tx, projectId, order);
    const ordered = await findOrdered(tx, projectId, order);
    if (ordered) return toBuildView(ordered);
    const target = { configuration };
    const fault = targetFault(spec, target);
    if (fault) throw new UserError("invalid", fault);
    const configured = configure(spec, target);
    const payload = await readManifest(tx, manifestId);
    const problems = checkSpec(spec, { payload, assets: await listAssetNames(tx, projectId) }, target);
    const error = problems.find((problem) => problem.severity === "error");
    if (error) throw new UnbuildableError(error.message);

    return queueBuild(tx, ctx.userId, {
      id: order.id,
      projectId,
      spec,
      version: configured.product.version,
      configuration: configurationOf(configured)?.name ?? "",
      revision,
      manifestId,
      versionNumber,
    });
  });
}

/** A new build of what an earlier one pinned, whatever has become of the project. It starts out private. */
export async function buildAgain(ctx: SignedInContext, buildId: string): Promise<BuildView> {
  const earlier = await requireBuild(ctx, buildId, "build");
  const { projectId, version, configuration, revision, manifestId, versionNumber } = earlier;
  await admit(ctx, earlier.project.workspaceId);
  const spec = await readBuildSpec(ctx.db, earlier.id);
  return ctx.db.$transaction(async (tx) => {
    await lockProject(tx, projectId);
    return queueBuild(tx, ctx.userId, { projectId, spec, version, configuration, revision, manifestId, versionNumber });
  });
}

async function admit({ db, userId }: SignedInContext, workspaceId: string): Promise<void> {
  await limitRate(db, "builds", userId);
  await requireRoom(db, workspaceId);
  await requireDatabaseRoom(db, workspaceId);
}

/** The project must be locked, as the build takes its next number. */
async function queueBuild(tx: Transaction, startedById: string, pinned: Pinned): Promise<BuildView> {
  const { _max } = await tx.build.aggregate({ where: { projectId: pinned.projectId }, _max: { number: true } });
  const build = await tx.build.create({
    data: {
      ...pinned,
      number: (_max.number ?? 0) + 1,
      startedById,
      signWith: await chooseSigningMethod(tx, pinned.projectId, pinned.spec),
      logLines: { create: { seq: 1, text: "Waiting for a free worker." } },
    },
    omit: { spec: true },
  });
  await queueBuildJob(tx, build.id);
  return toBuildView(build);
}
