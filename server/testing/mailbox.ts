import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { SMTPServer } from "smtp-server";

/** `headers` are unfolded, and otherwise as they were sent. */
export type ReceivedMail = { recipients: string[]; headers: string[]; subject: string; body: string };

export type Mailbox = { url: string; received: ReceivedMail[]; close(): Promise<void> };

function fromQuotedPrintable(encoded: string): string {
  const escaped = encoded.replaceAll("=\r\n", "").replaceAll("%", "%25");
  return decodeURIComponent(escaped.replace(/=([0-9A-F]{2})/g, "%$1"));
}

/** As a mail program shows a header. */
function fromEncodedWords(header: string): string {
  return header.replace(/=\?utf-8\?([BQ])\?(.*?)\?=(?:\s+(?==\?))?/gi, (_word, form: string, data: string) =>
    /b/i.test(form) ? Buffer.from(data, "base64").toString() : fromQuotedPrintable(data.replaceAll("_", " ")),
  );
}

function parse(raw: string): Omit<ReceivedMail, "recipients"> {
  const end = raw.indexOf("\r\n\r\n");
  const headers = raw
    .slice(0, end)
    .replace(/\r\n(?=[ \t])/g, "")
    .split("\r\n");
  const subject = fromEncodedWords(
    headers
      .find((line) => line.startsWith("Subject:"))
      ?.slice(8)
      .trim() ?? "",
  );
  const body = raw.slice(end + 4);
  const isQuoted = headers.includes("Content-Transfer-Encoding: quoted-printable");
  return { headers, subject, body: isQuoted ? fromQuotedPrintable(body) : body };
}

/** A real SMTP server on loopback. It asks for a password, and refuses addresses that start with "refused". */
export async function openMailbox(): Promise<Mailbox> {
  const received: ReceivedMail[] = [];
  const server = new SMTPServer({
    disabledCommands: ["STARTTLS"],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onAuth: ({ username, password }, _session, done) =>
      password === "p@ss" ? done(null, { user: username }) : done(new Error("Wrong password")),
    onRcptTo: ({ address }, _session, done) => done(address.startsWith("refused") ? new Error("No such user") : null),
    onData: (stream, { envelope }, done) =>
      void text(stream).then((raw) => {
        received.push({ recipients: envelope.rcptTo.map(({ address }) => address), ...parse(raw) });
        done();
      }, done),
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.server.address() as AddressInfo;
  return {
    url: `smtp://sender:p%40ss@127.0.0.1:${port}`,
    received,
    close: () => new Promise((resolve) => server.close(resolve)),
  };
}
