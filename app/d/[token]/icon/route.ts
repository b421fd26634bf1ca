import { publicRoute } from "@/server/http/route";
import { serveIcon } from "@/server/services/downloads/public-files";

export const GET = publicRoute(serveIcon);
