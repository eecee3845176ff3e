import type { z } from "zod";
import type { Visit } from "@/modules/storefront/visits/visit";
import type { Access, Actor } from "@/platform/access/access";

export interface ApiCall {
  actor: Actor;
  body: Record<string, unknown>;
  query: Record<string, string>;
  /** A segment of the path. */
  param(name: string): string;
  id(name?: string): number;
  visit(): Promise<Visit>;
  /** For an operation that takes an upload: the form's file, and its other fields. */
  upload: { filename: string; bytes: Buffer };
}

/** An answer that is not JSON. */
export class FileAnswer {
  constructor(
    readonly type: string,
    readonly parts: Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>,
    readonly filename?: string,
  ) {}
}

export interface OperationOptions {
  /** The very schema that validates the body, for the OpenAPI document. */
  body?: z.ZodType;
  query?: z.ZodObject;
  /** The response's schema, or its media type if it is not JSON. */
  answer?: z.ZodType | string;
  status?: number;
  /** It takes a multipart form with a `file` of up to this many bytes. */
  uploadBytes?: number;
  /** The body is a file by itself. */
  raw?: { type: string; maxBytes: number };
  /** True for a call that is safe to repeat as it is. Such a call ignores Idempotency-Key. */
  isRepeatable?(body: ApiCall["body"]): boolean;
}

export interface Operation extends OperationOptions {
  method: string;
  /** Under /api/v1, with parameters as :name. */
  path: string;
  summary: string;
  access: Access | "public";
  handle(call: ApiCall): Promise<unknown>;
}

export type Define = (
  route: `${"GET" | "POST" | "PUT" | "PATCH" | "DELETE"} /${string}`,
  summary: string,
  handle: Operation["handle"],
  options?: OperationOptions,
) => Operation;

/** Makes operations that need this access. All but the public ones are under /admin. */
export function operationsFor(access: Operation["access"]): Define {
  return (route, summary, handle, options) => {
    const [method = "", path = ""] = route.split(" ");
    return {
      ...options,
      method,
      path: access === "public" ? path : `/admin${path}`,
      summary,
      access,
      handle,
    };
  };
}
