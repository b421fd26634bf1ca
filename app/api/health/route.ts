import { getDb } from "@/server/db";
import { checkHealth, probeResponse } from "@/server/services/health";

export async function GET(): Promise<Response> {
  return probeResponse(await checkHealth(getDb()));
}
