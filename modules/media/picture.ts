import type { Row } from "@/platform/db/client";
import { translated } from "@/platform/i18n";

/** What a page needs in order to show an image. */
export interface Picture {
  id: number;
  version: string;
  width: number;
  height: number;
  alt: string;
}

/** The widths that pages ask for. */
export const PICTURE_WIDTHS = [128, 256, 384, 512, 768, 1024, 1600] as const;

export function versionOf(media: Pick<Row.Media, "checksum">): string {
  return media.checksum.slice(0, 12);
}

export function toPicture(media: Row.Media | null | undefined, language: string): Picture | null {
  if (!media) return null;
  const { id, width, height } = media;
  return { id, version: versionOf(media), width, height, alt: translated(media, "alt", language) };
}

export function pictureUrl(picture: Pick<Picture, "id" | "version">, width: number): string {
  return `/website/image/ir.attachment/${picture.id}/datas/${width}x0?unique=${picture.version}`;
}
