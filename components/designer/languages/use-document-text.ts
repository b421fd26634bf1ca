import { useQuery } from "@tanstack/react-query";
import { decodeLegacy, decodeUnicode } from "@/compiler/source/decode-text";
import { isRtf, rtfText } from "@/spec/documents/rtf-text";
import { assetAt, useShownDesign } from "../state/shown-design";

async function fetchText(assetBase: string, asset: string): Promise<string> {
  const response = await fetch(assetAt(assetBase, asset));
  if (!response.ok) throw new Error(`The document could not be loaded: HTTP status ${response.status}.`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  const text = isRtf(bytes) ? rtfText(bytes) : decodeUnicode(bytes);
  // An imported document is stored as it came.
  return text ?? decodeLegacy(bytes, (await import("@/compiler/source/detect-encoding")).detectEncoding(bytes));
}

/** The words and paragraphs of a document asset. Undefined while it loads, and if there is none. */
export function useDocumentText(asset: string): string | undefined {
  const { assetBase, context } = useShownDesign();
  return useQuery({
    queryKey: ["document", assetBase, asset],
    queryFn: () => fetchText(assetBase, asset),
    enabled: context.assets.includes(asset),
    staleTime: Number.POSITIVE_INFINITY,
  }).data;
}
