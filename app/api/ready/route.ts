import { getDb } from "@/server/db";
import { checkReadiness, probeResponse } from "@/server/services/health";

export async function GET(): Promise<Response> {
  return probeResponse(await checkReadiness(getDb()));
}
