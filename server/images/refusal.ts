import { PayloadError } from "@/spec/payload-upload";

/** `cause` is a clause that can follow the file's name. */
export function refusal(cause: string): PayloadError {
  return new PayloadError([{ path: "", cause }]);
}
