import { z } from "zod";
import { listEngineFiles, readEngineBlock, readPayloadBlock } from "../services/code/read-for-editor";
import { router, signedInProcedure } from "./trpc";

const part = z.object({
  path: z.string().max(4096),
  block: z
    .int()
    .min(0)
    .max(2 ** 24),
});

export const codeRouter = router({
  engineFiles: signedInProcedure.query(() => listEngineFiles()),
  engineBlock: signedInProcedure.input(part).query(({ input }) => readEngineBlock(input.path, input.block)),
  // A mutation only because a batch of long paths would not fit in an address.
  payloadBlock: signedInProcedure
    .input(part.extend({ projectId: z.string() }))
    .mutation(({ ctx, input }) => readPayloadBlock(ctx, input)),
});
