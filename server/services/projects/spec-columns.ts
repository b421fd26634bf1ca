import type { Spec } from "@/spec";
import { configure } from "@/spec/configurations/configure";
import { UserError } from "../../errors";

const MAX_SPEC_MIB = 16;

type SpecColumns = { spec: Spec; name: string; version: string; publisher: string; icon: string };

/** The columns to write when a project's spec changes. Refuses a spec over the size limit. */
export function specColumns(spec: Spec): SpecColumns {
  if (Buffer.byteLength(JSON.stringify(spec)) > MAX_SPEC_MIB * 2 ** 20) {
    throw new UserError("too-large", `This change would take the design over its limit of ${MAX_SPEC_MIB} MiB.`);
  }
  const { name, version, publisher, icon } = configure(spec).product;
  return { spec, name, version, publisher, icon };
}
