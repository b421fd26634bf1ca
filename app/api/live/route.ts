import { probeResponse } from "@/server/services/health";

export function GET(): Response {
  return probeResponse({ ok: true });
}
