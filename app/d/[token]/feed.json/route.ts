import { publicRoute } from "@/server/http/route";
import { serveFeed } from "@/server/services/downloads/public-files";

export const GET = publicRoute(serveFeed);
