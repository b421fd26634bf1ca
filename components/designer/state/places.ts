import type { FieldRef, ListName, Owner, SectionName } from "@/spec";

/** Each section and list of the spec has the view of its own name. */
export type ViewName = SectionName | ListName | "script" | "builds";

export function viewOf(owner: Owner): ViewName {
  return "section" in owner ? owner.section : owner.list;
}

export function isSameOwner(a: Owner | undefined, b: Owner): boolean {
  return a !== undefined && ownerKey(a) === ownerKey(b);
}

function ownerKey(owner: Owner): string {
  return "section" in owner ? owner.section : `${owner.list}-${owner.id}`;
}

export function fieldDomId(field: FieldRef): string {
  return `field-${ownerKey(field)}-${field.name ?? ""}`;
}
