import type { Context } from "./context";

export const NO_PERMISSIONS = -1;

/** The index of these grants in the permissions table, which entries with equal grants share. */
export function permissionsIndex({ tables }: Context, grants: Uint8Array | undefined): number {
  if (!grants?.length) return NO_PERMISSIONS;
  const known = tables.permissions.findIndex(
    (row) => row.grants.length === grants.length && row.grants.every((byte, index) => byte === grants[index]),
  );
  return known >= 0 ? known : tables.permissions.push({ grants }) - 1;
}
