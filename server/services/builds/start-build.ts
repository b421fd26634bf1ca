import { checkSpec } from "@/spec";
import { configurationOf } from "@/spec/configurations/choose";
import { configure } from "@/spec/configurations/configure";
import { targetFault } from "@/spec/configurations/target-fault";
import { requireProject, type SignedInContext } from "../../access";
import { UserError } from "../../errors";
import { lockProject } from "../projects/lock-project";
import { listAssetNames, readManifest } from "../projects/project-files";
import { type BuildView, toBuildView } from "./build-view";
import { queueBuildJob } from "./queue";

/** Pins the project's spec and files as they stand, and queues a build of one configuration, given by id or name. */
export async function startBuild(ctx: SignedInContext, projectId: string, configuration?: string): Promise<BuildView> {
  await requireProject(ctx, projectId, "build");
  return ctx.db.$transaction(async (tx) => {
    const { spec, revision, manifestId } = await lockProject(tx, projectId);
    const target = { configuration };
    const fault = targetFault(spec, target);
    if (fault) throw new UserError("invalid", fault);
    const configured = configure(spec, target);
    const payload = await readManifest(tx, manifestId);
    const problems = checkSpec(spec, { payload, assets: await listAssetNames(tx, projectId) }, target);
    const error = problems.find((problem) => problem.severity === "error");
    if (error) throw new UserError("invalid", `This project cannot be built yet. ${error.message}`);

    const { _max } = await tx.build.aggregate({ where: { projectId }, _max: { number: true } });
    const build = await tx.build.create({
      data: {
        projectId,
        number: (_max.number ?? 0) + 1,
        spec,
        version: configured.product.version,
        configuration: configurationOf(configured)?.name ?? "",
        revision,
        manifestId,
        startedById: ctx.userId,
        logLines: { create: { seq: 1, text: "Waiting for a free worker." } },
      },
      omit: { spec: true },
    });
    await queueBuildJob(tx, build.id);
    return toBuildView(build);
  });
}
