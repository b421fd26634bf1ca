import type { Endpoint } from "../endpoint";
import { BUILD_ENDPOINTS } from "./builds";
import { FILE_ENDPOINTS } from "./files";
import { PROJECT_ENDPOINTS } from "./projects";

/** By operation id. Version 1 may gain endpoints and fields, and loses none. */
export const ENDPOINTS: Record<string, Endpoint> = { ...PROJECT_ENDPOINTS, ...FILE_ENDPOINTS, ...BUILD_ENDPOINTS };
