import { PayloadError } from "@/spec/payload-upload";
import { toPublicError } from "../errors";
import type { ApiError } from "./schemas";

export function toApiError(error: unknown): ApiError & { status: number } {
  if (!(error instanceof PayloadError)) return toPublicError(error);
  return { status: 422, code: "FILES_REFUSED", message: error.message, faults: error.faults };
}
