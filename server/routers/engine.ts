import { z } from "zod";
import { engineMessages } from "../services/engine/engine-messages";
import { publicProcedure, router } from "./trpc";

export const engineRouter = router({
  messages: publicProcedure
    .input(z.object({ language: z.string() }))
    .query(({ input }) => engineMessages(input.language)),
});
