import { parseId } from "@/platform/input/fields";
import { refuse } from "@/platform/errors/refusal";
import { MAX_SIDE, type Box } from "./fit";

export interface ImageRequest {
  model: string;
  /** Null if no record can have it, or the field is not a picture. */
  id: number | null;
  box: Box;
  /** The version that the address was made for. */
  version: string | null;
  download: boolean;
  filename: string | undefined;
}

export const LIBRARY_MODEL = "ir.attachment";

/** Odoo stores these fields already shrunk, so no box makes them larger. */
const SIZED_FIELDS = new Map([
  ["image_small", 64],
  ["image_medium", 128],
  ...[128, 256, 512, 1024, 1920].map((side) => [`image_${side}`, side] as const),
]);

/** The side that these have when no box is given. */
const WHOLE_FIELDS = new Map([
  ["image", 1024],
  ["datas", MAX_SIDE],
  ["raw", MAX_SIDE],
]);

/** Far beyond any picture, and small enough for exact arithmetic. */
const MAX_ASKED_SIDE = 10_000_000;

/** Brings every form of the address to `<model>/<record>/<field>/…`. */
function inLongForm(path: string[], query: URLSearchParams): string[] {
  const [first, ...rest] = path;
  if (first === undefined) {
    return [query.get("model") || LIBRARY_MODEL, query.get("id") ?? "", query.get("field") || "datas"];
  }
  return /^\d/.test(first) ? [LIBRARY_MODEL, first, "datas", ...rest] : path;
}

function askedSide(name: "width" | "height", query: URLSearchParams, inPath = "0"): number {
  const given = [`max_${name}`, name].find((key) => query.get(key));
  const text = (given && query.get(given)) ?? inPath;
  if (!/^\d+$/.test(text)) refuse("INVALID_VALUE", given);
  return Math.min(Number(text), MAX_ASKED_SIDE);
}

/** As in Odoo, any value turns it on. */
function askedCrop(value: string | null): Box["crop"] {
  if (!value) return undefined;
  return value === "top" || value === "bottom" ? value : "focus";
}

/** Reads what follows `/website/image` or `/web/image`. */
export function parseImageRequest(path: string[], query: URLSearchParams): ImageRequest {
  const [model = "", record = "", field = "image", ...rest] = inLongForm(path, query);
  const [size, pathWidth, pathHeight] = /^(\d+)x(\d+)$/.exec(rest[0] ?? "") ?? [];
  const [filename, ...surplus] = size ? rest.slice(1) : rest;
  if (surplus.length > 0) refuse("NOT_FOUND");
  const width = askedSide("width", query, pathWidth);
  const height = askedSide("height", query, pathHeight);
  const [id, pathVersion] = record.split(/[_-]/);
  const maxSide = SIZED_FIELDS.get(field);
  const side = maxSide ?? WHOLE_FIELDS.get(field);
  return {
    model,
    id: side ? parseId(id) : null,
    box:
      width || height
        ? { width, height, maxSide, crop: askedCrop(query.get("crop")) }
        : { width: side ?? 0, height: side ?? 0 },
    version: query.get("unique") || pathVersion || null,
    download: Boolean(query.get("download")),
    filename,
  };
}
