"use client";

import { createContext, type ReactNode, use } from "react";

type User = { name: string; email: string };

const UserContext = createContext<User | null>(null);

export function UserProvider({ user, children }: { user: User; children: ReactNode }): ReactNode {
  return <UserContext value={user}>{children}</UserContext>;
}

export function useUser(): User {
  const user = use(UserContext);
  if (!user) throw new Error("useUser needs a UserProvider.");
  return user;
}
