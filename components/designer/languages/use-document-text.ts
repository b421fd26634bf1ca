import { useQuery } from "@tanstack/react-query";
import { isRtf, rtfText } from "@/spec/documents/rtf-text";
import { assetUrl } from "../../api";
import { useDesigner } from "../state/designer-context";

async function fetchText(projectId: string, asset: string): Promise<string> {
  const response = await fetch(assetUrl(projectId, asset));
  if (!response.ok) throw new Error(`The document could not be loaded: HTTP status ${response.status}.`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  return isRtf(bytes) ? rtfText(bytes) : new TextDecoder().decode(bytes);
}

/** The words and paragraphs of a document asset. Undefined while it loads, and if there is none. */
export function useDocumentText(asset: string): string | undefined {
  const { projectId, context } = useDesigner();
  return useQuery({
    queryKey: ["document", projectId, asset],
    queryFn: () => fetchText(projectId, asset),
    enabled: context.assets.includes(asset),
    staleTime: Number.POSITIVE_INFINITY,
  }).data;
}
