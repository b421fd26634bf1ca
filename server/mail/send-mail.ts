import { createTransport } from "nodemailer";
import { logger } from "../logger";
import { getSettings } from "../settings";
import { errorCode, errorMessage } from "../startup/startup-error";
import type { Message } from "./messages";

/** `none` means that there was nobody to write to, or no mail server to do it. */
export type Delivery = { status: "sent" | "none" } | { status: "failed"; cause: string };

// Someone is waiting for the answer.
const TIMEOUTS = { dnsTimeout: 10_000, connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 20_000 };

/** The mail server's own words can name hosts and accounts, so they go to the log alone. */
const CAUSES: Record<string, string> = {
  EAUTH: "The mail server refused Setupsmith's sign-in.",
  EENVELOPE: "The mail server refused the address.",
  EMESSAGE: "The mail server refused the message.",
};

export async function sendMail(address: string, message: Message): Promise<Delivery> {
  const { mail } = getSettings();
  if (!mail) return { status: "none" };
  try {
    const transport = createTransport({ url: mail.smtpUrl, ...TIMEOUTS });
    await transport.sendMail({ from: mail.from, to: { name: "", address }, ...message });
    return { status: "sent" };
  } catch (error) {
    logger.warn(`A mail could not be sent: ${errorMessage(error)}`);
    return { status: "failed", cause: CAUSES[errorCode(error) ?? ""] ?? "The mail server could not be reached." };
  }
}
