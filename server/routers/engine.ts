import { z } from "zod";
import { engineMessages } from "../services/engine/engine-messages";
import { router, signedInProcedure } from "./trpc";

export const engineRouter = router({
  messages: signedInProcedure
    .input(z.object({ language: z.string() }))
    .query(({ input }) => engineMessages(input.language)),
});
