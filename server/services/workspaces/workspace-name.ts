export const WITH_OWN_USER = { ownUser: { select: { id: true, name: true } } } as const;

type Named = { name: string; ownUser: { id: string; name: string } | null };

/** Everyone's own workspace starts out as "Personal", so others see whose it is. */
export function nameFor(userId: string | undefined, { name, ownUser }: Named): string {
  return ownUser && ownUser.id !== userId ? `${name} (${ownUser.name})` : name;
}
