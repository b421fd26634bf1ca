import fs from "node:fs/promises";
import type { PayloadFile } from "@/spec/payload";
import type { ReadAt } from "../../programs/pe-image";
import { type ProgramFacts, readProgram, readProgramIcon } from "../../programs/read-program";
import { getBlobStore } from "../../storage";

export function readStoredProgram(workspaceId: string, file: PayloadFile): Promise<ProgramFacts | undefined> {
  return withReader(workspaceId, file, readProgram);
}

export function readStoredIcon(workspaceId: string, file: PayloadFile): Promise<Buffer | undefined> {
  return withReader(workspaceId, file, readProgramIcon);
}

async function withReader<T>(workspaceId: string, file: PayloadFile, use: (read: ReadAt) => Promise<T>): Promise<T> {
  const handle = await fs.open(await getBlobStore().localPath({ workspaceId, sha256: file.sha256 }));
  try {
    return await use(async (position, length) => {
      const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, position);
      return buffer.subarray(0, bytesRead);
    });
  } finally {
    await handle.close();
  }
}
