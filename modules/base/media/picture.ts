import type { Row } from "@/platform/db/client";
import { translated } from "@/platform/language/languages";

/** What a page needs in order to show an image. */
export interface Picture {
  id: number;
  version: string;
  width: number;
  height: number;
  alt: string;
  /** The focal point, as CSS writes a position. */
  focus: string;
}

/** The widths that pages ask for. */
export const PICTURE_WIDTHS = [128, 256, 384, 512, 768, 1024, 1600] as const;

/** Nobody can guess it, so an address that carries it is proof of having been shown the file. */
export function versionOf(media: Pick<Row.Media, "checksum">): string {
  return media.checksum.slice(0, 16);
}

/** Moving the focal point changes what a crop shows, so it makes a new version of the same file. */
export function pictureVersion(media: Pick<Row.Media, "checksum" | "focalX" | "focalY">): string {
  const { focalX, focalY } = media;
  return versionOf(media) + (focalX === 50 && focalY === 50 ? "" : `x${focalX}y${focalY}`);
}

export function toPicture(media: Row.Media | null | undefined, language: string): Picture | null {
  if (!media?.width) return null;
  const { id, width, height } = media;
  return {
    id,
    version: pictureVersion(media),
    width,
    height,
    focus: `${media.focalX}% ${media.focalY}%`,
    alt: translated(media, "alt", language),
  };
}

export function pictureUrl(picture: Pick<Picture, "id" | "version">, width: number): string {
  return `/website/image/ir.attachment/${picture.id}/datas/${width}x0?unique=${picture.version}`;
}

export function fileUrl(media: Pick<Row.Media, "id" | "checksum" | "filename">): string {
  return `/web/content/${media.id}/${versionOf(media)}/${encodeURIComponent(media.filename)}`;
}
