import { z } from "zod";
import { getSigning, removeKey, uploadKey } from "../services/signing/workspace-key";
import { MAX_KEY_FILE_BYTES } from "../signing/pkcs12";
import { workspace } from "./inputs";
import { router, signedInProcedure } from "./trpc";

const upload = workspace.extend({
  /** In Base64. */
  file: z.string().max(2 * MAX_KEY_FILE_BYTES, "This file is too large to be a key file."),
  password: z.string().max(1000),
});

export const signingRouter = router({
  get: signedInProcedure.input(workspace).query(({ ctx, input }) => getSigning(ctx, input.workspaceId)),
  upload: signedInProcedure
    .input(upload)
    .mutation(({ ctx, input }) => uploadKey(ctx, input.workspaceId, Buffer.from(input.file, "base64"), input.password)),
  remove: signedInProcedure.input(workspace).mutation(({ ctx, input }) => removeKey(ctx, input.workspaceId)),
});
