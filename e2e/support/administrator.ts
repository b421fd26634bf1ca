export const ADMINISTRATOR = { name: "Administrator", email: "administrator@example.com", password: "only for tests" };

/** The first account administers the server, so it must not be one of a test's. On a second run it exists already. */
export async function signUpAdministrator(origin: string): Promise<undefined> {
  const headers = { origin, "content-type": "application/json" };
  await fetch(`${origin}/api/auth/sign-up/email`, { method: "POST", headers, body: JSON.stringify(ADMINISTRATOR) });
}
