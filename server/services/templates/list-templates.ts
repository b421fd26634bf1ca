import type { Spec } from "@/spec";
import { wordsOf } from "@/spec/search";
import type { VisitorContext } from "../../access";
import { storableText } from "../../db";
import type { Prisma, Template, TemplateAudience } from "../../generated/prisma/client";
import { listedTemplates } from "./access";
import { ensureShippedTemplates } from "./shipped";
import { readVersion } from "./versions";

const PAGE_SIZE = 18;
const MAX_TAGS = 14;
const MAX_WORDS = 10;
/** A card is left without a picture rather than make the gallery slow. */
const MAX_LOOK_BYTES = 100_000;

export type TemplateSummary = {
  key: string;
  name: string;
  description: string;
  tags: string[];
  audience: TemplateAudience;
  /** Null for one that comes with Setupsmith. */
  publisher: string | null;
  useCount: number;
  latest: number;
  takenDown: string;
};

export type TemplatePage = {
  /** `look` is enough of the design to draw its wizard. */
  templates: (TemplateSummary & { look: { spec: Spec; assets: string[] } | null })[];
  tags: string[];
  nextCursor: number | null;
};

export type TemplateQuery = { search: string; tag: string; from: "all" | "shipped" | "mine"; cursor?: number | null };

export function toSummary(template: Template, key: string, publisher: { name: string } | null): TemplateSummary {
  const { name, description, tags, audience, useCount, latest, takenDown, shippedName } = template;
  const by = shippedName ? null : (publisher?.name ?? "A former member");
  return { key, name, description, tags, audience, useCount, latest, takenDown, publisher: by };
}

function matching(word: string): Prisma.TemplateWhereInput {
  const text = { contains: word.replace(/[\\%_]/g, "\\$&"), mode: "insensitive" } as const;
  return { OR: [{ name: text }, { description: text }, { tags: { has: word } }] };
}

/** The most used come first. */
export async function listTemplates(
  ctx: VisitorContext,
  { search, tag, from, cursor }: TemplateQuery,
): Promise<TemplatePage> {
  const { db, userId = "" } = ctx;
  await ensureShippedTemplates(db);
  const origin = {
    all: {},
    shipped: { workspaceId: null },
    mine: { workspace: { memberships: { some: { userId } } } },
  };
  const words = wordsOf(storableText(search)).slice(0, MAX_WORDS);
  const found = { OR: await listedTemplates(ctx), ...origin[from], AND: words.map(matching) };
  const skip = cursor ?? 0;
  const rows = await db.template.findMany({
    where: { ...found, ...(tag && { tags: { has: storableText(tag) } }) },
    orderBy: [{ useCount: "desc" }, { name: "asc" }, { id: "asc" }],
    include: { publisher: { select: { name: true } } },
    skip,
    take: PAGE_SIZE + 1,
  });
  const templates: TemplatePage["templates"] = [];
  for (const row of rows.slice(0, PAGE_SIZE)) {
    const { document, assets } = await readVersion(db, row);
    const spec = { ...document.spec, code: [], scriptTexts: [], registry: [], ini: [], deletions: [] };
    const look = JSON.stringify(spec).length > MAX_LOOK_BYTES ? null : { spec, assets: assets.map(({ name }) => name) };
    templates.push({ ...toSummary(row, row.shippedName ?? row.id, row.publisher), look });
  }
  const counts = new Map<string, number>();
  for (const { tags } of await db.template.findMany({ where: found, select: { tags: true } })) {
    for (const name of tags) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const tags = [...counts]
    .sort(([a, first], [b, second]) => second - first || a.localeCompare(b))
    .map(([name]) => name);
  return { templates, tags: tags.slice(0, MAX_TAGS), nextCursor: rows.length > PAGE_SIZE ? skip + PAGE_SIZE : null };
}
