import { inspectInstaller } from "@/server/build/inspect-installer";

/** All that two compilers must agree on: the header with its bytecode, the tables, the pictures and the files. */
export async function contentOf(installer: string): Promise<Record<string, unknown>> {
  const { header, tables, images, locations } = await inspectInstaller(installer);
  return { header, tables, images, hashes: locations.map(({ sha256 }) => sha256) };
}
