import { Package } from "lucide-react";
import type { ReactNode } from "react";
import { PICTURE_WIDTHS, pictureUrl, type Picture } from "@/modules/base/media/picture";
import { classes } from "./classes";

export interface ImageProps {
  picture: Picture | null;
  /** Empty where text beside the picture already says the same. */
  alt: string;
  sizes: string;
  loading?: "lazy" | "eager" | "first";
  className?: string;
}

export function Image({ picture, alt, sizes, loading = "lazy", className }: ImageProps): ReactNode {
  if (!picture) {
    return (
      <span aria-hidden className={classes("grid place-items-center bg-sunken text-edge/60", className)}>
        <Package className="size-1/4" strokeWidth={1} />
      </span>
    );
  }
  const widths = PICTURE_WIDTHS.filter((_, index) => (PICTURE_WIDTHS[index - 1] ?? 0) < picture.width);
  return (
    <img
      src={pictureUrl(picture, 512)}
      srcSet={widths
        .map((width) => `${pictureUrl(picture, width)} ${Math.min(width, picture.width)}w`)
        .join(", ")}
      sizes={sizes}
      width={picture.width}
      height={picture.height}
      style={picture.focus === "50% 50%" ? undefined : { objectPosition: picture.focus }}
      alt={alt}
      loading={loading === "lazy" ? "lazy" : "eager"}
      fetchPriority={loading === "first" ? "high" : undefined}
      className={className}
    />
  );
}
