import { Readable } from "node:stream";
import pMap from "p-map";
import type { PayloadResult } from "@/spec/payload-upload";
import { requireProject, type SignedInContext } from "../../access";
import { makeSample, SAMPLE_NAME } from "../../sample";
import { getBlobStore } from "../../storage";
import { recordBlobs } from "./blob-records";
import { commitRelease } from "./commit-release";

export async function commitSample(ctx: SignedInContext, projectId: string): Promise<PayloadResult> {
  const { workspaceId } = await requireProject(ctx, projectId, "edit");
  const files = await pMap(await makeSample(), async ({ path, content, modified }) => ({
    path,
    modified,
    ...(await getBlobStore().put(workspaceId, Readable.from([content]))),
  }));
  await recordBlobs(ctx.db, workspaceId, files);
  return commitRelease(ctx, projectId, { files, emptyFolders: [], sourceNames: [SAMPLE_NAME] });
}
