import { expect, test } from "vitest";
import { migrate } from "@/server/startup/migrate";
import { createEmptyDatabase } from "@/server/testing/database";
import { diffSchema, readSchema } from "./lib/schema-diff";

const databaseUrl = await createEmptyDatabase();
await migrate(databaseUrl);

test("the migrations produce exactly the schema", async () => {
  expect(await diffSchema(databaseUrl, readSchema()), "Run: npm run db:migration -- NAME").toBeUndefined();
});

test("a model without a migration shows as drift", async () => {
  const schema = `${readSchema()}\nmodel Unmigrated {\n  id String @id\n}\n`;
  expect(await diffSchema(databaseUrl, schema)).toContain('CREATE TABLE "Unmigrated"');
});
