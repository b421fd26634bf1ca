import { PayloadError } from "@/spec/payload-upload";
import { toPublicError, UnbuildableError } from "../errors";
import type { ApiError } from "./schemas";

export function toApiError(error: unknown): ApiError & { status: number } {
  if (error instanceof UnbuildableError) return { status: 422, code: "DESIGN_HAS_ERRORS", message: error.message };
  if (!(error instanceof PayloadError)) return toPublicError(error);
  return { status: 422, code: "FILES_REFUSED", message: error.message, faults: error.faults };
}
