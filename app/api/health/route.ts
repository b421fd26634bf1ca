import { getDb } from "@/server/db";
import { checkHealth } from "@/server/services/health";

export async function GET(): Promise<Response> {
  const health = await checkHealth(getDb());
  return Response.json(health, { status: health.ok ? 200 : 503, headers: { "Cache-Control": "no-store" } });
}
