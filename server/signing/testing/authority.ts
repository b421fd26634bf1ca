// A certificate authority and a time-stamp server of OpenSSL's making, and osslsigncode as the judge.

import { execFileSync, spawnSync } from "node:child_process";
import { generateKeyPairSync, randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";

export const PASSWORD = "pässwörd 密码";
const DAY_MS = 86_400_000;

const CONFIGURATION = `
[req]
distinguished_name = any
[ca]
default_ca = issuing
[issuing]
database = index.txt
new_certs_dir = .
rand_serial = yes
default_md = sha256
policy = any
preserve = yes
unique_subject = no
[any]
organizationName = optional
commonName = optional
[authority]
basicConstraints = critical,CA:true
keyUsage = keyCertSign,cRLSign
[code]
keyUsage = digitalSignature
extendedKeyUsage = codeSigning
[web]
extendedKeyUsage = serverAuth
[stamps]
keyUsage = digitalSignature
extendedKeyUsage = critical,timeStamping
[tsa]
default_tsa = stamping
[stamping]
serial = stamps.txt
signer_cert = stamps.pem
signer_key = stamps.key
signer_digest = sha256
default_policy = 1.2.3.4
digests = sha256
accuracy = secs:1
ess_cert_id_alg = sha256
`;

const inDays = (days: number) =>
  `${new Date(Date.now() + days * DAY_MS).toISOString().replace(/\D/g, "").slice(2, 14)}Z`;

export function createAuthority() {
  const folder = mkdtempSync(join(tmpdir(), "setupsmith-authority-"));
  const at = (name: string) => join(folder, name);
  const env = { ...process.env, OPENSSL_CONF: at("openssl.cnf") };
  const openssl = (line: string, ...more: string[]) =>
    execFileSync("openssl", [...line.split(" "), ...more], { cwd: folder, env, stdio: "pipe" });
  writeFileSync(at("openssl.cnf"), CONFIGURATION);
  writeFileSync(at("index.txt"), "");

  /** Writes NAME.key and NAME.pem. `rsa` is a size; without it the key is ECDSA. */
  function issue(
    name: string,
    { subject = `/CN=${name}`, use = "code", by = "middle", rsa = 0, from = -1, until = 365 } = {},
  ) {
    const { privateKey } = rsa
      ? generateKeyPairSync("rsa", { modulusLength: rsa })
      : generateKeyPairSync("ec", { namedCurve: "P-256" });
    writeFileSync(at(`${name}.key`), privateKey.export({ type: "pkcs8", format: "pem" }));
    openssl(`req -new -utf8 -key ${name}.key -out ${name}.csr -subj`, subject);
    const issuer = `${by === name ? "-selfsign" : `-cert ${by}.pem`} -keyfile ${by}.key`;
    const dates = `-startdate ${inDays(from)} -enddate ${inDays(until)}`;
    openssl(`ca -batch -notext ${issuer} -extensions ${use} ${dates} -in ${name}.csr -out ${name}.pem`);
    return name;
  }
  issue("root", { subject: "/CN=Test Root", use: "authority", by: "root" });
  issue("middle", { subject: "/CN=Test Authority", use: "authority", by: "root" });
  writeFileSync(at("chain.pem"), Buffer.concat([readFileSync(at("root.pem")), readFileSync(at("middle.pem"))]));

  /** Returns the path of a PKCS#12 file. */
  function pfx(name: string, options = "", password = PASSWORD) {
    const path = at(`${randomUUID()}.pfx`);
    const line = `pkcs12 -export -in ${name}.pem -inkey ${name}.key -certfile chain.pem ${options}`.trim();
    openssl(line, "-out", path, "-passout", `pass:${password}`);
    return path;
  }

  /** Under `/` it stamps as it should. Each other path has the fault that it names. */
  async function startTimeStamps() {
    issue("stamps", { use: "stamps", by: "root", rsa: 2048 });
    const server = createServer(async (request, response) => {
      const query = await buffer(request);
      const spoil = (bytes: Buffer, index: number) =>
        bytes.writeUInt8((bytes.at(index) ?? 0) ^ 1, bytes.length + index);
      if (request.url === "/busy") return response.writeHead(503).end();
      if (request.url === "/page") return response.end("<html>");
      if (request.url === "/refusal") return response.end(Buffer.from("30053003020102", "hex"));
      if (request.url === "/nonce") spoil(query, -4);
      if (request.url === "/imprint") spoil(query, -20);
      writeFileSync(at("query"), query);
      const reply = openssl("ts -reply -queryfile query");
      if (request.url === "/signature") spoil(reply, -1);
      return response.setHeader("content-type", "application/timestamp-reply").end(reply);
    });
    await once(server.listen(0, "127.0.0.1").unref(), "listening");
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  }

  /** Trusts the root alone, so the signature must bring its chain. */
  function verify(file: string) {
    const args = ["verify", "-CAfile", at("root.pem"), "-TSA-CAfile", at("root.pem"), "-in", file];
    const { status, stdout, stderr, error } = spawnSync("osslsigncode", args, { encoding: "utf8" });
    if (error) throw error;
    const output = stdout + stderr;
    return {
      isValid: status === 0 && !/MISMATCH|invalid PE checksum/i.test(output),
      isTimeStamped: /Timestamp Server Signature verification: ok/i.test(output),
      output,
    };
  }

  /** A command in Inno Setup's notation that signs with osslsigncode, and notes its arguments in `calls.txt`. */
  function command(name: string, before = "") {
    const script = at(`${randomUUID()}.sh`);
    const sign = `osslsigncode sign -h sha256 -certs ${at(`${name}.pem`)} -ac ${at("middle.pem")} -key ${at(`${name}.key`)}`;
    const lines = [
      `echo "$* $SETUPSMITH_SECRET" >> ${at("calls.txt")}`,
      before,
      `${sign} -in "$1" -out "$1.new" && mv "$1.new" "$1"`,
    ];
    writeFileSync(script, lines.join("\n"));
    return `sh ${script} $f $p`;
  }

  return { at, issue, pfx, startTimeStamps, verify, command, remove: () => rmSync(folder, { recursive: true }) };
}

let upload: { file: string; password: string } | undefined;

/** The input of `signing.upload`, for tests that need just any key. */
export function keyUpload() {
  if (upload) return upload;
  const authority = createAuthority();
  const path = authority.pfx(authority.issue("publisher", { subject: "/O=Example Ltd/CN=Example Publisher" }));
  upload = { file: readFileSync(path, "base64"), password: PASSWORD };
  authority.remove();
  return upload;
}
