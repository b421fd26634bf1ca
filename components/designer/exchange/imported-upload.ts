import { applyEdits, type Edit, type Spec } from "@/spec";
import { missingSources, resolveSources } from "@/spec/import/resolve-sources";
import { supplySources } from "@/spec/import/supply-sources";
import { PayloadError, type Release } from "@/spec/payload-upload";
import { api } from "../../api";

/** Fits an upload to the paths that an imported script names. Apply `edits` once the upload has succeeded. */
export function importedUpload(
  projectId: string,
  spec: Spec,
): { edits: Edit[]; adapt(release: Release): Promise<Release> } {
  const edits: Edit[] = [];
  async function adapt(release: Release): Promise<Release> {
    const payload = await api.payload.manifest.query({ projectId });
    if (missingSources(spec, payload).length === 0) {
      // A new release, which may be packed at another depth than the first.
      const moves = resolveSources(spec, release);
      if (missingSources(applyEdits(spec, moves), release).length === 0) edits.push(...moves);
      return release;
    }
    const supplied = supplySources(spec, payload, release, release.sourceNames[0] ?? "");
    if (!supplied) throw new PayloadError([{ path: "", cause: "None of the missing sources is among these files." }]);
    edits.push(...supplied.edits);
    return { ...supplied.payload, sourceNames: release.sourceNames };
  }
  return { edits, adapt };
}
