import { z } from "zod";
import { can, ROLES } from "@/platform/access/access";
import { at } from "@/platform/values/collections";
import { config } from "@/platform/runtime/config";
import { errorBody } from "./answers";
import type { Operation } from "./operation";
import packageJson from "@/package.json";

export type JsonSchema = z.core.JSONSchema.JSONSchema;
type Content = Record<string, { schema: JsonSchema }>;

export interface DescribedOperation {
  operationId: string;
  summary: string;
  description?: string;
  tags: string[];
  security: object[];
  parameters: { name: string; in: string; required: boolean; schema: JsonSchema }[];
  requestBody?: { required: boolean; content: Content };
  responses: Record<string, { description: string; content?: Content }>;
}

export interface ApiDocument {
  openapi: string;
  info: { title: string; version: string; description: string };
  servers: { url: string }[];
  paths: Record<string, Record<string, DescribedOperation>>;
  components: { schemas: Record<string, JsonSchema>; securitySchemes: object };
}

const INTRODUCTION =
  "JSON in camelCase. Money and quantities are decimal strings; requests may use numbers. Lists take limit and cursor. " +
  "A POST with an Idempotency-Key header has one effect, however often it is sent. A GET answers with an ETag, and honours If-None-Match. " +
  "A PATCH that carries a version which is no longer the record's gets a 409. Calls under /admin need Authorization: Bearer <key>.";

/** Named schemas move to the document's components. */
function toJson(schema: z.ZodType, components: Record<string, JsonSchema>): JsonSchema {
  const override = ({ jsonSchema }: { jsonSchema: JsonSchema }): void => {
    // A generated client would take a field with a default for a required one.
    delete jsonSchema.default;
    if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER)
      Object.assign(jsonSchema, { minimum: undefined, maximum: undefined });
  };
  const converted = z.toJSONSchema(z.object({ root: schema }), {
    io: "input",
    unrepresentable: "any",
    override,
  });
  const { properties, $defs } = JSON.parse(
    JSON.stringify(converted).replaceAll('"#/$defs/', '"#/components/schemas/'),
  ) as JsonSchema;
  for (const [name, { id, ...definition }] of Object.entries($defs ?? {})) components[name] = definition;
  return properties?.root as JsonSchema;
}

function describe(operation: Operation, components: Record<string, JsonSchema>): DescribedOperation {
  const {
    method,
    path,
    summary,
    access,
    body,
    query,
    answer = z.looseObject({}),
    status = 200,
    uploadBytes,
  } = operation;
  const json = (schema: z.ZodType): Content => ({
    "application/json": { schema: toJson(schema, components) },
  });
  const parts = path.split("/").filter(Boolean);
  const fields = body ? toJson(body, components) : undefined;
  const form: JsonSchema = {
    type: "object",
    required: ["file"],
    properties: {
      file: { type: "string", contentMediaType: "application/octet-stream" },
      ...fields?.properties,
    },
  };
  const roles = ROLES.filter(
    (role) =>
      access !== "public" &&
      role !== "customer" &&
      (access === "staff" || can({ kind: "apiKey", id: 0, name: "", role }, access)),
  );
  return {
    operationId: [method.toLowerCase(), ...parts.map((part) => part.replace(":", "by-"))]
      .join("-")
      .replace(/[-.](\w)/g, (_, letter: string) => letter.toUpperCase()),
    summary,
    description: access === "public" ? undefined : `For a key with the role ${roles.join(" or ")}.`,
    tags: [access === "public" ? "Storefront" : at(parts, 1)],
    security: access === "public" ? [] : [{ key: [] }],
    parameters: [
      ...parts
        .filter((part) => part.startsWith(":"))
        .map((part) => ({
          name: part.slice(1),
          in: "path",
          required: true,
          schema: { type: /id$/i.test(part) ? "integer" : "string" } as JsonSchema,
        })),
      ...Object.entries(query ? (toJson(query, components).properties ?? {}) : {}).map(([name, schema]) => ({
        name,
        in: "query",
        required: false,
        schema: schema as JsonSchema,
      })),
      ...(method === "POST"
        ? [
            {
              name: "Idempotency-Key",
              in: "header",
              required: false,
              schema: { type: "string" } as JsonSchema,
            },
          ]
        : []),
    ],
    requestBody: operation.raw
      ? { required: true, content: { [operation.raw.type]: { schema: { type: "string" } } } }
      : uploadBytes
        ? { required: true, content: { "multipart/form-data": { schema: form } } }
        : fields && {
            required: Boolean(fields.required?.length),
            content: { "application/json": { schema: fields } },
          },
    responses: {
      [status]: {
        description: "Done",
        content: typeof answer === "string" ? { [answer]: { schema: { type: "string" } } } : json(answer),
      },
      default: {
        description: "Refused, with 400, 401, 403, 404, 409, 413, 422 or 429",
        content: json(errorBody),
      },
    },
  };
}

let described: ApiDocument | undefined;
/** Installing an add-on can add routes, and the document is then written again. */
let describedRoutes = "";

export function describeApi(operations: Operation[]): ApiDocument {
  const routes = operations.map(({ path }) => path).join();
  if (described && routes === describedRoutes) return described;
  describedRoutes = routes;
  const schemas: Record<string, JsonSchema> = {};
  const paths: ApiDocument["paths"] = {};
  for (const operation of operations)
    (paths[operation.path.replace(/:(\w+)/g, "{$1}")] ??= {})[operation.method.toLowerCase()] = describe(
      operation,
      schemas,
    );
  return (described = {
    openapi: "3.1.0",
    info: { title: "Caselot API", version: packageJson.version, description: INTRODUCTION },
    servers: [{ url: `${config().origin}/api/v1` }],
    paths,
    components: { schemas, securitySchemes: { key: { type: "http", scheme: "bearer" } } },
  });
}
