import { publicRoute } from "@/server/http/route";
import { serveInstaller } from "@/server/services/downloads/public-files";

export const GET = publicRoute(serveInstaller);
