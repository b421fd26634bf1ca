import { type Context, placeOf } from "./context";

export const NO_PERMISSIONS = -1;
const MAX_INDEX = 0x7fff;

/** The index of these grants in the permissions table, which entries with equal grants share. */
export function permissionsIndex(context: Context, grants: Uint8Array | undefined): number {
  if (!grants?.length) return NO_PERMISSIONS;
  const key = grants.join();
  const index = context.permissionIndexes.get(key) ?? context.tables.permissions.push({ grants }) - 1;
  context.permissionIndexes.set(key, index);
  if (index === MAX_INDEX + 1) {
    context.problems.error("too-many-permissions", placeOf(context), `At most ${index} Permissions values may differ.`);
  }
  return index;
}
