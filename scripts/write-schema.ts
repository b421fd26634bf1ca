// Renews the published JSON Schema from the kinds.
import { writeFileSync } from "node:fs";
import "@/spec";
import { SCHEMA_FILE } from "@/spec/project-file/format-project-file";
import { formatJsonSchema } from "@/spec/project-file/json-schema";

writeFileSync(new URL(`../public/${SCHEMA_FILE}`, import.meta.url), formatJsonSchema());
