import type { FileServer } from "@/spec/code/project-analyzer";
import { api } from "../../../api";

function decode(base64: string): Uint8Array {
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}

/** Reads the engine's files and a project's, a block at a time. */
export function fileServerOf(projectId: string): FileServer {
  return {
    listEngine: () => api.code.engineFiles.query(),
    readEngine: async (path, block) => decode(await api.code.engineBlock.query({ path, block })),
    readPayload: async (path, block) => decode(await api.code.payloadBlock.mutate({ projectId, path, block })),
  };
}
