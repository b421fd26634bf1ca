import { BLOCK_BYTES } from "@/spec/code/remote-files";
import type { PayloadListing } from "@/spec/payload";
import { parseTemplate, type TemplateDocument } from "@/spec/templates/document";
import type { ReadBytes } from "@/spec/templates/program-traits";
import { type Answer, askedField } from "@/spec/templates/questions";
import { suggestTemplate } from "@/spec/templates/suggest";
import { literal } from "@/spec/text/template";
import { SHIPPED_TEMPLATES } from "@/templates";
import { fileServerOf } from "../code/service/file-server";

/** `answers` are the template's own proposals, but where the files say otherwise. */
export type Offer = { document: TemplateDocument; reason: string; answers: Answer[] };

/** A sound program needs two or three. A damaged one could point all over itself. */
const MAX_BLOCKS = 8;

function remoteFile(projectId: string, path: string): ReadBytes {
  const blocks = new Map<number, Uint8Array>();
  async function blockAt(block: number): Promise<Uint8Array> {
    if (!blocks.has(block) && blocks.size < MAX_BLOCKS) {
      blocks.set(block, await fileServerOf(projectId).readPayload(path, block));
    }
    return blocks.get(block) ?? new Uint8Array();
  }
  return async (position, length) => {
    const [block, start] = [Math.floor(position / BLOCK_BYTES), position % BLOCK_BYTES];
    const head = (await blockAt(block)).subarray(start, start + length);
    if (start + length <= BLOCK_BYTES) return head;
    return Uint8Array.from([...head, ...(await blockAt(block + 1)).subarray(0, length - head.length)]);
  };
}

export async function findOffer(
  projectId: string,
  payload: PayloadListing,
  mainProgram: string,
): Promise<Offer | undefined> {
  const suggestion = await suggestTemplate(payload, mainProgram, (path) => remoteFile(projectId, path));
  if (!suggestion) return undefined;
  const document = parseTemplate(SHIPPED_TEMPLATES[suggestion.template]);
  const answers = document.questions.map(({ field }) => {
    const found = "id" in field ? suggestion.values[field.id] : undefined;
    return found === undefined ? (askedField(document.spec, field)?.proposed ?? "") : literal(found);
  });
  return { document, reason: suggestion.reason, answers };
}
