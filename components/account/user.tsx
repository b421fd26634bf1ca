"use client";

import { createContext, type ReactNode, use } from "react";

type User = { id: string; name: string; email: string; isAdmin: boolean };

const UserContext = createContext<User | null>(null);

export function UserProvider({ user, children }: { user: User | null; children: ReactNode }): ReactNode {
  return <UserContext value={user}>{children}</UserContext>;
}

/** For pages that are open without an account. */
export function useOptionalUser(): User | null {
  return use(UserContext);
}

export function useUser(): User {
  const user = use(UserContext);
  if (!user) throw new Error("useUser is for pages that need an account.");
  return user;
}
