import { handleRestRequest as handle } from "@/server/rest/handle-request";

export { handle as DELETE, handle as GET, handle as PATCH, handle as POST, handle as PUT };
