import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import pg from "pg";
import { packageRoot } from "@/server/startup/package-root";

type Bindings = typeof import("@prisma/schema-engine-wasm") & { __wbg_set_wasm(exports: WebAssembly.Exports): void };

// The bindings can serve only one instance.
const { SchemaEngine } = await loadEngine();

export function readSchema(): string {
  const folder = path.join(packageRoot(), "prisma");
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".prisma"));
  return names
    .sort()
    .map((name) => readFileSync(path.join(folder, name), "utf8"))
    .join("\n");
}

/** The SQL that takes the database at `url` to `schema`, or nothing if the two agree. */
export async function diffSchema(url: string, schema: string): Promise<string | undefined> {
  const pool = createCatalogPool(url);
  try {
    const adapter = bindMigrationAwareSqlAdapterFactory(new PrismaPg(pool));
    const engine = await SchemaEngine.new({ datamodels: [["schema.prisma", schema]] }, () => {}, adapter);
    const files = [{ path: "schema.prisma", content: schema }];
    const { exitCode, stdout } = await engine.diff({
      from: { tag: "schemaDatasource", files, configDir: "." },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? undefined : (stdout ?? "");
  } finally {
    await pool.end();
  }
}

/** Prisma's native schema engine is a download from outside npm. Its WebAssembly build is an ordinary package. */
async function loadEngine(): Promise<Bindings> {
  const bindingsModule = "@prisma/schema-engine-wasm/schema_engine_bg";
  const bindings: Bindings = await import(bindingsModule);
  const folder = path.dirname(createRequire(import.meta.url).resolve(bindingsModule));
  const { instance } = await WebAssembly.instantiate(readFileSync(path.join(folder, "schema_engine_bg.wasm")), {
    "./schema_engine_bg.js": bindings as unknown as WebAssembly.ModuleImports,
  });
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  bindings.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return bindings;
}

/** A pool whose catalog answers the engine can digest. Check both adjustments whenever Prisma is upgraded. */
function createCatalogPool(url: string): pg.Pool {
  const pool = new pg.Pool({ connectionString: url });
  const query = pool.query.bind(pool);
  return Object.assign(pool, {
    async query(config: pg.QueryConfig, values?: unknown[]): Promise<pg.QueryResult> {
      const result = await query(config, values);
      for (const field of result.fields ?? []) {
        // The adapter has no mapping for the catalog's one-byte "char".
        if (field.dataTypeID === pg.types.builtins.CHAR) field.dataTypeID = pg.types.builtins.TEXT;
        // The engine panics on its own query for CHECK constraints, so drift in those goes unseen.
        if (field.name === "constraint_type") result.rows = [];
      }
      return result;
    },
  });
}
