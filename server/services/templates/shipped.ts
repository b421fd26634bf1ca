import { parseTemplate } from "@/spec/templates/document";
import { SHIPPED_TEMPLATES } from "@/templates";
import type { Db } from "../../db";
import { addVersion, NO_FILES, UNPUBLISHED } from "./versions";

const stored = new WeakMap<Db, Promise<void>>();

async function storeShipped(db: Db): Promise<void> {
  await db.$transaction(async (tx) => {
    await tx.$executeRaw`select pg_advisory_xact_lock(hashtext('shipped templates'))`;
    for (const [shippedName, json] of Object.entries(SHIPPED_TEMPLATES)) {
      const document = parseTemplate(json);
      const { id, versions } = await tx.template.upsert({
        where: { shippedName },
        create: { ...UNPUBLISHED, shippedName, audience: "everyone" },
        update: {},
        include: { versions: { select: { document: true }, orderBy: { number: "desc" }, take: 1 } },
      });
      if (JSON.stringify(versions[0]?.document) !== JSON.stringify(document))
        await addVersion(tx, id, { document, ...NO_FILES });
    }
  });
}

/** Shipped templates are rows like any other. One that an update of Setupsmith has changed gets a new version. */
export function ensureShippedTemplates(db: Db): Promise<void> {
  const storing =
    stored.get(db) ??
    storeShipped(db).catch((error: unknown) => {
      stored.delete(db);
      throw error;
    });
  stored.set(db, storing);
  return storing;
}
