import { LogIn } from "lucide-react";
import type { ReactNode } from "react";
import { withNext } from "../../account/next-path";
import { DeadEnd } from "../../shell/dead-end";
import { buttonClass } from "../../ui/button";
import { EmptyState } from "../../ui/empty-state";

/** Takes the designer's place when the server has ended its stream. */
export function AccessEnded({ isSignedOut }: { isSignedOut: boolean }): ReactNode {
  if (!isSignedOut) {
    return (
      <DeadEnd title="You no longer have access to this project">
        It was deleted or moved, or you were removed from its workspace.
      </DeadEnd>
    );
  }
  // Not a Link, since a whole new page forgets what this account has loaded.
  const signIn = (
    <a href={withNext("/sign-in", location.pathname)} className={buttonClass({ variant: "primary" })}>
      Sign in
    </a>
  );
  return (
    <main className="grid min-h-dvh place-items-center">
      <EmptyState icon={LogIn} title="You have been signed out" action={signIn}>
        Edits that were not saved yet are kept in this browser until you return.
      </EmptyState>
    </main>
  );
}
