import { getBlobStore } from "../storage";
import { errorMessage, StartupError } from "./startup-error";

export async function requireUsableStore(): Promise<void> {
  try {
    await getBlobStore().check();
  } catch (error) {
    const cause = error instanceof Error && error.cause ? error.cause : error;
    const advice = process.env.SETUPSMITH_S3_URL
      ? " Check SETUPSMITH_S3_URL and its keys, and that the bucket exists."
      : "";
    throw new StartupError(`Cannot use the file store: ${errorMessage(cause)}.${advice}`);
  }
}
