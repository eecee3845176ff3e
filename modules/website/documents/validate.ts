import { z } from "zod";
import { sanitizeHtml } from "@/platform/text/html";
import { id, storableText } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import { randomToken } from "@/platform/access/secrets";
import { BLOCKS, PAGE_FIELDS, specOf, type FieldSpec, type FieldSpecs } from "./blocks";
import { SCHEMA_VERSION, type Block, type PageDocument, type PageMeta } from "./document";
import { safeLink } from "./links";

export const MAX_DOCUMENT_BYTES = 2 ** 20;
export const MAX_BLOCKS = 300;
export const MAX_BLOCK_DEPTH = 4;
const MAX_JSON_DEPTH = 40;

const words = (max: number) =>
  z
    .string()
    .max(max)
    .nullish()
    .transform((value) => value ?? "");

/** A value that is missing takes its field's blank, so that a block from before the field existed still opens. */
function schemaOf(spec: FieldSpec): z.ZodType {
  switch (spec.kind) {
    case "line":
      return words(500);
    case "text":
    case "plain":
      return words(5000);
    case "rich":
      return words(200_000).transform(sanitizeHtml);
    case "link":
      return words(2000).transform(safeLink);
    case "toggle":
      return z.boolean().default(false);
    case "choice":
      return z.enum(spec.options).default(spec.options[0]);
    case "number":
      return z
        .number()
        .nullish()
        .transform((value) => Math.min(spec.max, Math.max(spec.min, Math.round(value ?? spec.usual))));
    case "list":
      return z.array(propsSchema(spec.fields)).max(spec.max).default([]);
    case "slot":
      return z.array(z.unknown()).default([]);
    default:
      return id.nullable().default(null);
  }
}

function propsSchema(specs: FieldSpecs): z.ZodType<Record<string, unknown>> {
  return z.looseObject(
    Object.fromEntries(Object.entries(specs).map(([name, spec]) => [name, schemaOf(spec)])),
  );
}

const PROPS = new Map(Object.entries(BLOCKS).map(([type, specs]) => [type, propsSchema(specs)]));

const blockShape = z.object({
  type: z.string().min(1).max(100),
  props: z.record(z.string(), z.unknown()).default({}),
});

const documentShape = z.object({
  schemaVersion: z.literal(SCHEMA_VERSION).default(SCHEMA_VERSION),
  root: z.object({ props: propsSchema(PAGE_FIELDS).prefault({}) }).prefault({}),
  content: z.array(z.unknown()).default([]),
});

/** Also reaches into blocks of unknown types, which PostgreSQL has to be able to store as they are. */
function storable(value: unknown, depth: number): unknown {
  if (depth > MAX_JSON_DEPTH) refuse("TOO_DEEP", "content", { max: MAX_JSON_DEPTH });
  if (typeof value === "string") return storableText(value);
  if (Array.isArray(value)) return value.map((item) => storable(item, depth + 1));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [storableText(key), storable(inner, depth + 1)]),
  );
}

/** Checks a document from anywhere, and makes its text and links safe. A block of an unknown type is kept whole. */
export function validateDocument(input: unknown): PageDocument {
  const clean = storable(input, 0);
  if (Buffer.byteLength(JSON.stringify(clean) ?? "") > MAX_DOCUMENT_BYTES)
    refuse("TOO_BIG", "content", { megabytes: MAX_DOCUMENT_BYTES / 2 ** 20 });
  const ids = new Set<string>(["page"]);

  function validateBlocks(blocks: unknown[], path: string, depth: number): Block[] {
    if (blocks.length > 0 && depth > MAX_BLOCK_DEPTH) refuse("TOO_DEEP", path, { max: MAX_BLOCK_DEPTH });
    return blocks.map((given, index) => {
      const at = `${path}.${index}`;
      const { type, props: raw } = parseInput(blockShape, given, at);
      const specs = specOf(type);
      const schema = PROPS.get(type) ?? (specs && propsSchema(specs));
      const props = schema ? parseInput(schema, raw, `${at}.props`) : raw;
      const isUsable = typeof raw.id === "string" && /^[\w-]{1,100}$/.test(raw.id) && !ids.has(raw.id);
      const blockId = isUsable ? String(raw.id) : `block-${randomToken().slice(0, 12)}`;
      if (ids.add(blockId).size > MAX_BLOCKS + 1) refuse("TOO_MANY", "content", { max: MAX_BLOCKS });
      for (const [name, spec] of Object.entries(specs ?? {})) {
        if (spec.kind === "slot")
          props[name] = validateBlocks(props[name] as unknown[], `${at}.props.${name}`, depth + 1);
      }
      return { type, props: { ...props, id: blockId } };
    });
  }

  const { schemaVersion, root, content } = parseInput(documentShape, clean);
  return {
    schemaVersion,
    root: { props: root.props as PageMeta },
    content: validateBlocks(content, "content", 1),
  };
}

/** For a column that only `validateDocument` has ever written. Older schema versions would be upgraded here. */
export function storedDocument(json: unknown): PageDocument {
  return json as PageDocument;
}
