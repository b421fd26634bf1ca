import { GeistMono } from "geist/font/mono";
import { GeistSans } from "geist/font/sans";
import type { Metadata } from "next";
import { headers } from "next/headers";
import type { ReactNode } from "react";
import { UserProvider } from "@/components/account/user";
import { Outage } from "@/components/shell/outage";
import { Providers } from "@/components/shell/providers";
import { getSessionUser, type SessionUser } from "@/server/auth";
import { getDb } from "@/server/db";
import { toPublicError } from "@/server/errors";
import { setPageStatus } from "@/server/http/page-status";
import { NONCE_HEADER } from "@/server/http/security-headers";
import "./globals.css";

export const metadata: Metadata = {
  title: { default: "Setupsmith", template: "%s · Setupsmith" },
  description: "Design Windows installers in your browser.",
};

/** Every page needs the database, which a visitor's session, having no cookie, would not ask. */
async function findSession(request: Headers): Promise<{ user: SessionUser | null }> {
  const user = await getSessionUser(request);
  if (!user) await getDb().$queryRaw`select 1`;
  return { user };
}

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const request = await headers();
  const session = await findSession(request).catch(toPublicError);
  if ("status" in session) setPageStatus(session.status);
  return (
    <html lang="en" className={`${GeistSans.variable} ${GeistMono.variable}`} suppressHydrationWarning>
      <body>
        <Providers nonce={request.get(NONCE_HEADER) ?? undefined}>
          {"user" in session ? (
            <UserProvider user={session.user}>{children}</UserProvider>
          ) : (
            <Outage message={session.message} />
          )}
        </Providers>
      </body>
    </html>
  );
}
