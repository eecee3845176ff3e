import sharp, { type Metadata, type Sharp } from "sharp";
import { GET as getContent } from "@/app/web/content/[id]/[version]/[name]/route";
import { fileUrl, pictureVersion } from "@/modules/base/media/picture";
import { storeImage } from "@/modules/base/media/store";
import { systemActor } from "@/platform/access/access";
import type { Row } from "@/platform/db/client";
import { GET as getImage } from "../[[...path]]/route";

export function plain(width: number, height: number, background = "red"): Sharp {
  return sharp({ create: { width, height, channels: 3, background } });
}

export async function upload(image: Sharp | Buffer, filename = "picture"): Promise<Row.Media> {
  const bytes = Buffer.isBuffer(image) ? image : await image.toBuffer();
  return storeImage(systemActor("Test"), { bytes, filename });
}

/** Asks for what follows `/website/image`. */
export function ask(address: string, headers: Record<string, string> = {}): Promise<Response> {
  const url = new URL(`http://localhost/website/image${address}`);
  const path = url.pathname.split("/").slice(3);
  const params = Promise.resolve(path.length > 0 ? { path } : {});
  return getImage(new Request(url, { headers }), { params });
}

export async function bodyOf(response: Promise<Response>): Promise<Buffer> {
  return Buffer.from(await (await response).arrayBuffer());
}

/** A library picture by its current address. `size` may be followed by a query. */
export function shown(media: Row.Media, size = "0x0", accept = "*/*"): Promise<Buffer> {
  return bodyOf(ask(`/${media.id}-${pictureVersion(media)}/${size}`, { accept }));
}

export function download(media: Row.Media): Promise<Response> {
  const url = new URL(fileUrl(media), "http://localhost");
  const [id = "", version = ""] = url.pathname.split("/").slice(3);
  return getContent(new Request(url), { params: Promise.resolve({ id, version }) });
}

export async function headerOf(bytes: Promise<Buffer>): Promise<Metadata> {
  return sharp(await bytes).metadata();
}

/** Red, green, blue and alpha as they are stored, whatever profile comes with them. */
export async function pixel(bytes: Promise<Buffer>, left = 0, top = 0): Promise<number[]> {
  const image = sharp(await bytes, { ignoreIcc: true }).extract({ left, top, width: 1, height: 1 });
  return [...(await image.ensureAlpha().raw().toBuffer())];
}

/** The largest difference in any channel. */
export function distance(actual: number[], expected: number[]): number {
  return Math.max(...expected.map((value, index) => Math.abs(value - (actual[index] ?? Infinity))));
}
