import { publicRoute } from "@/server/http/route";
import { exportTemplate } from "@/server/services/templates/template-file";

export const GET = publicRoute<{ key: string; version: string }>((ctx, { method }, { key, version }) =>
  exportTemplate(ctx, key, Number(version), method),
);
