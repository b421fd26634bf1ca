import { z } from "zod";
import { API_ROOT, type Endpoint, type Media, splitRoute } from "./endpoint";
import { ENDPOINTS } from "./endpoints";
import { buildSchema, errorSchema } from "./schemas";

const NAMED = { Build: buildSchema, Error: errorSchema };

const REFUSALS = {
  400: "The request is malformed.",
  401: "The token is missing, revoked or expired.",
  403: "The token lacks the scope.",
  404: "It does not exist, or the token or its user's role does not reach it.",
  default:
    "Another refusal, such as 409 for a conflict or 422 for bad files or a design with errors, or a fault of the server.",
};

const referenceTo = (name: string): object => ({ $ref: `#/components/schemas/${name}` });

function toJsonSchema(schema: z.ZodType): z.core.JSONSchema.BaseSchema {
  // As input, an object stays open to the fields that it may gain.
  const { $schema: _dialect, ...json } = z.toJSONSchema(schema, {
    io: "input",
    override: ({ jsonSchema }: { jsonSchema: z.core.JSONSchema.BaseSchema }): void => {
      if (jsonSchema.format) delete jsonSchema.pattern;
    },
  });
  return json;
}

function describeBody(body: z.ZodType | Media): object {
  if ("mediaType" in body) {
    const { mediaType, description, item } = body;
    return { description, content: { [mediaType]: item ? { schema: toJsonSchema(item) } : {} } };
  }
  const name = Object.entries(NAMED).find(([, schema]) => schema === body)?.[0];
  return {
    description: name ?? "JSON",
    content: { "application/json": { schema: name ? referenceTo(name) : toJsonSchema(body) } },
  };
}

function describeOperation(
  operationId: string,
  { route, summary, scope, query, body, upload, result }: Endpoint,
): object {
  const hasRanges = "mediaType" in result && result.hasRanges;
  const { properties = {}, required = [] } = query ? toJsonSchema(query) : {};
  const text = { type: "string" };
  const sent = body ?? upload;
  return {
    operationId,
    summary,
    security: [{ token: scope ? [scope] : [] }],
    parameters: [
      ...Array.from(route.matchAll(/\{(\w+)\}/g), ([, name]) => ({ name, in: "path", required: true, schema: text })),
      ...Object.entries(properties).map(([name, schema]) => ({
        name,
        in: "query",
        required: required.includes(name),
        schema,
      })),
      ...(hasRanges ? ["Range", "If-Range"].map((name) => ({ name, in: "header", schema: text })) : []),
    ],
    ...(sent && { requestBody: { ...describeBody(sent), required: !body?.safeParse({}).success } }),
    responses: {
      200: describeBody(result),
      ...(hasRanges && { 206: describeBody(result), 416: { description: "The range starts past the end." } }),
      ...Object.fromEntries(
        Object.entries(REFUSALS).map(([status, description]) => [
          status,
          { ...describeBody(errorSchema), description },
        ]),
      ),
    },
  };
}

export function describeApi(): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const [id, endpoint] of Object.entries(ENDPOINTS)) {
    const { method, path } = splitRoute(endpoint.route);
    paths[path] = { ...paths[path], [method.toLowerCase()]: describeOperation(id, endpoint) };
  }
  return {
    openapi: "3.1.0",
    info: { title: "Setupsmith", version: "1", description: "Push files, build installers and release them." },
    servers: [{ url: API_ROOT }],
    paths,
    components: {
      schemas: Object.fromEntries(Object.entries(NAMED).map(([name, schema]) => [name, toJsonSchema(schema)])),
      securitySchemes: {
        token: { type: "http", scheme: "bearer", description: "An API token, made under Your account." },
      },
    },
  };
}
