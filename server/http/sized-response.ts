import { type IncomingMessage, ServerResponse } from "node:http";

/**
 * Next drops the Content-Length of a route's response, which leaves a download without progress or a way to tell
 * that it was cut short. Routes send the length under this name instead.
 */
export const BODY_LENGTH_HEADER = "x-setupsmith-body-length";

/** The web server's response class, which gives that header its true name back. */
export class SizedResponse<Incoming extends IncomingMessage> extends ServerResponse<Incoming> {
  override setHeader(name: string, value: number | string | readonly string[]): this {
    return name === BODY_LENGTH_HEADER
      ? super.setHeader("Content-Length", String(value))
      : super.setHeader(name, value);
  }
}
