import { randomUUID } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { SEVEN_ZIP } from "@/e2e/support/folders";
import { keySigner, readSignature } from "./authenticode";
import { parseCommand, wordsFor } from "./command-line";
import { commandSigner } from "./command-signer";
import { readPkcs12 } from "./pkcs12";
import { createAuthority, PASSWORD } from "./testing/authority";

const authority = createAuthority();
afterAll(authority.remove);
const { issue, pfx, at, verify, command } = authority;
const stamps = await authority.startTimeStamps();
const identityOf = (name) => readPkcs12(readFileSync(pfx(name)), PASSWORD);
const [rsa, ecdsa] = [await identityOf(issue("rsa", { rsa: 2048 })), await identityOf(issue("ecdsa"))];

function program(tail = "", source = SEVEN_ZIP) {
  const path = at(`${randomUUID()} $f "x".exe`);
  writeFileSync(path, Buffer.concat([readFileSync(source), Buffer.from(tail)]));
  return path;
}

test.each([
  ["RSA, 32 bits, of odd length", rsa, program("odd")],
  ["ECDSA, 64 bits", ecdsa, program("", SEVEN_ZIP.replace("ia32", "x64"))],
])("osslsigncode accepts %s", async (_name, identity, file) => {
  const signature = await keySigner(identity, [stamps])(file);
  expect(verify(file)).toMatchObject({ isValid: true, isTimeStamped: true });
  expect(await readSignature(file)).toEqual(signature);

  writeFileSync(file, readFileSync(file).fill(7, 5000, 5004));
  expect(verify(file).isValid).toBe(false);
  await expect(readSignature(file)).rejects.toThrow("changed after it was signed");
});

test("without a time stamp RSA gives the same bytes, also over an earlier signature", async () => {
  const [fresh, resigned] = [program(), program()];
  await keySigner(ecdsa, [stamps])(resigned);
  for (const file of [fresh, resigned]) await keySigner(rsa, [])(file);
  expect(readFileSync(fresh).equals(readFileSync(resigned))).toBe(true);
  expect(verify(fresh)).toMatchObject({ isValid: true, isTimeStamped: false });
  expect(verify(fresh).output).not.toMatch(/Signing time: \w{3} /);
});

test.each([
  ["busy", "answered with HTTP status 503"],
  ["page", "sent something other than a time stamp"],
  ["refusal", "refused with status 2"],
  ["nonce", "answered another request"],
  ["imprint", "stamped other data"],
  ["signature", "sent a time stamp whose signature is wrong"],
])("a time-stamp server with the fault %s is passed over, and is not enough", async (path, cause) => {
  const file = program();
  await expect(keySigner(rsa, [stamps + path])(file)).rejects.toThrow(`${new URL(stamps).host} ${cause}.`);
  expect(await readSignature(file)).toBeUndefined();
  await keySigner(rsa, [stamps + path, stamps])(file);
  expect(await readSignature(file)).toMatchObject({ isTimeStamped: true });
});

test("commands are written as for Inno Setup, and a path stays one word", () => {
  const words = wordsFor(parseCommand("tool /d $qA B$q $$f $x $p", "/in=$f"), 'a "b" $&.exe');
  expect(words).toEqual(["tool", "/d", "A B", "$f", "$x", '/in=a "b" $&.exe']);
  expect(["tool", "tool $$f", "$f", ""].map((line) => parseCommand(line))).toEqual(Array(4).fill(undefined));
});

const signBy = (line, options = {}, signal?) =>
  commandSigner([parseCommand(line)], {
    retryCount: 0,
    retryDelayMs: 0,
    minimumGapMs: 0,
    explainOutput: (output) => output,
    ...options,
  })(program("odd"), signal);

test("a command is tried again as often as asked", async () => {
  const failsOnce = (mark) => command("rsa", `[ -e ${at(mark)} ] || { touch ${at(mark)}; echo No token; exit 3; }`);
  await expect(signBy(failsOnce("first"))).rejects.toThrow("ended with code 3. No token");
  expect(await signBy(failsOnce("second"), { retryCount: 1 })).toMatchObject({ name: "rsa", isTimeStamped: false });
});

test.each([
  ["left the file unsigned", "true $f"],
  ["removed the file", "rm $f"],
  ["could not be started", `${at("missing")} $f`],
  ["changed more than the signature", command("rsa", 'echo extra >> "$1"')],
  ['"old" expired on', command(issue("old", { from: -9, until: -2 }))],
])("a command is not taken at its word: %s", async (cause, line) => {
  await expect(signBy(line)).rejects.toThrow(cause);
});

test("a command that hangs ends with the build", async () => {
  await expect(signBy(command("rsa", "sleep 600"), {}, AbortSignal.timeout(300))).rejects.toThrow(/abort/);
});
