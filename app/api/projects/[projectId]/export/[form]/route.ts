import { signedInRoute } from "@/server/http/route";
import { exportProject } from "@/server/services/exchange/export-project";

export const GET = signedInRoute<{ projectId: string; form: string }>((ctx, { url, method }, params) => {
  const configuration = new URL(url).searchParams.get("configuration") ?? undefined;
  return exportProject(ctx, { ...params, configuration }, method);
});
