import { PayloadError, toOutcome } from "@/spec/payload-upload";

/** Answers a request that carries files with an Outcome, under 422 if they were refused. */
export async function uploadResponse<Result>(
  request: Request,
  receive: (body: AsyncIterable<Uint8Array>) => Promise<Result>,
): Promise<Response> {
  const outcome = await toOutcome(
    request.body
      ? receive(request.body)
      : Promise.reject(new PayloadError([{ path: "", cause: "the request has no body" }])),
  );
  return Response.json(outcome, { status: outcome.ok ? 200 : 422 });
}
