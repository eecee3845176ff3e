import { parseId } from "@/platform/input/fields";
import { MAX_SIDE } from "./rendition";
import type { Box } from "./resize";

export interface ImageRequest {
  model: string;
  /** Null if no record can have it. */
  id: number | null;
  box: Box;
  /** The version that the address was made for. */
  version: string | null;
}

const FIELD_SIDES: Record<string, number> = {
  image: 1024,
  image_small: 64,
  image_medium: 128,
  image_128: 128,
  image_256: 256,
  image_512: 512,
  image_1024: 1024,
  image_1920: 1920,
  datas: MAX_SIDE,
};

/** Reads `<model>/<id>[_<version>]/<field>[/<W>x<H>]` and its query. Null if that is not what it is. */
export function parseImageRequest(path: string[], query: URLSearchParams): ImageRequest | null {
  const [model = "", record = "", field = "", size = "0x0"] = path;
  const fieldSide = new Map(Object.entries(FIELD_SIDES)).get(field);
  const [, pathWidth, pathHeight] = /^(\d+)x(\d+)$/.exec(size) ?? [];
  const sides = [query.get("max_width") ?? pathWidth, query.get("max_height") ?? pathHeight];
  if (!fieldSide || path.length > 5 || !sides.every((side) => /^\d+$/.test(side ?? ""))) return null;
  const [width = 0, height = 0] = sides.map((side) => Math.min(Number(side), MAX_SIDE));
  const [id, pathVersion] = record.split("_");
  return {
    model,
    id: parseId(id),
    box: width || height ? { width, height } : { width: fieldSide, height: fieldSide },
    version: query.get("unique") ?? pathVersion ?? null,
  };
}
