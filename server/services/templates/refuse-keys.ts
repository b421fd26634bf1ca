import { buffer } from "node:stream/consumers";
import pMap from "p-map";
import { isKeyFile } from "@/spec/templates/secrets";
import { UserError } from "../../errors";
import { getBlobStore, type StoredBlob } from "../../storage";

/** Key files are small. In a program, the marker alone is no key. */
const MAX_KEY_FILE_BYTES = 64 * 1024;
const PEM_KEY = /-----BEGIN [A-Z ]*PRIVATE KEY[A-Z ]*-----(\s|\\[rn])+[A-Za-z\d+/:,\s-]{40}/;
/** A DER sequence that opens with version 3 and PKCS#7 content. */
const PKCS12 = /^30(80|82.{4})02010330(80|82.{4})06092a864886f70d0107/;

/** Refuses a signing key, under whatever name. */
export async function refuseKeys(
  workspaceId: string,
  files: readonly (StoredBlob & { path: string })[],
): Promise<void> {
  async function holdsKey({ size, sha256 }: StoredBlob): Promise<boolean> {
    if (size > MAX_KEY_FILE_BYTES) return false;
    const content = await buffer(await getBlobStore().read({ workspaceId, sha256 }));
    return PKCS12.test(content.toString("hex", 0, 32)) || PEM_KEY.test(content.toString("latin1").replaceAll("\0", ""));
  }
  await pMap(
    files,
    async (file) => {
      if (isKeyFile(file.path) || (await holdsKey(file))) {
        throw new UserError(
          "invalid",
          `"${file.path}" holds a private key or passwords, which a template never carries.`,
        );
      }
    },
    { concurrency: 16 },
  );
}
