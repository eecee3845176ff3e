import path from "node:path";
import type { Row } from "@/platform/db/client";
import { sha256 } from "@/platform/access/secrets";
import { asDownload } from "./download";
import { fit } from "./fit";
import { chooseFormat } from "./format";
import { type ImageRequest, LIBRARY_MODEL } from "./image-request";
import { lastModified } from "./last-modified";
import { PLACEHOLDER } from "./original";
import { pictureVersion } from "./picture";
import { rendition, renditionKey } from "./rendition";
import { findByVersion } from "./store";

export interface Shown {
  media: Row.Media;
  /** Whether anyone with this address gets it, so that a shared cache may keep it. */
  isPublic: boolean;
}

/** The picture, if the address carries its version. A version cannot be guessed, so no other permission is needed. */
export async function shownByAddress({ model, id, version }: ImageRequest): Promise<Shown | null> {
  const media = model === LIBRARY_MODEL ? await findByVersion(id, version) : null;
  return media?.width ? { media, isPublic: true } : null;
}

function isUnchanged(asked: Headers, etag: string, modified: string | undefined): boolean {
  const tags = asked.get("if-none-match");
  if (tags) return tags === "*" || tags.includes(etag);
  // Only an exact match of the date counts, because a product's picture can be replaced by an older file.
  return Date.parse(asked.get("if-modified-since") ?? "") === Date.parse(modified ?? "");
}

/** The picture, or the placeholder if there is none. A 304 costs no resizing. */
export async function imageResponse(
  asked: Headers,
  wanted: ImageRequest,
  shown: Shown | null,
): Promise<Response> {
  const { box } = wanted;
  const original = shown?.media ?? PLACEHOLDER;
  const format = await chooseFormat(original, fit(original, box), asked.get("accept") ?? "");
  // Hashed, since the key holds the version, which opens the file even after its product is withdrawn.
  const etag = `"${sha256(renditionKey(original, box, format)).slice(0, 32)}"`;
  const modified = shown ? (await lastModified(shown.media, box)).toUTCString() : undefined;
  const isCurrent = shown && wanted.version === pictureVersion(shown.media);
  const headers = new Headers({
    etag,
    vary: "Accept",
    "cache-control": `${shown?.isPublic ? "public" : "private"}, ${isCurrent ? "max-age=31536000, immutable" : "no-cache"}`,
    "content-security-policy": "default-src 'none'",
  });
  if (modified) headers.set("last-modified", modified);
  if (isUnchanged(asked, etag, modified)) return new Response(null, { status: 304, headers });

  const bytes = await rendition(original, box, format);
  headers.set("content-type", `image/${format}`);
  headers.set("content-length", String(bytes.length));
  if (shown && wanted.download) {
    const { name } = path.parse(wanted.filename ?? shown.media.filename);
    headers.set("content-disposition", asDownload(`${name}.${format}`));
  }
  return new Response(new Uint8Array(bytes), { headers });
}
