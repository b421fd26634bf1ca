import { routeBehind } from "@/server/http/route";
import { metricsResponse, requireScraper } from "@/server/services/operating/metrics";

export const GET = routeBehind(requireScraper, metricsResponse);
