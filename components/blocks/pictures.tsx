import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { Image } from "@/components/ui/image";
import { videoSource } from "@/modules/website/documents/links";
import { Band, BlockButton, TITLE, Unfinished } from "./parts";
import type { ViewProps } from "./types";

function Caption({ children }: { children: ReactNode }): ReactNode {
  return children && <figcaption className="mt-2.5 text-center text-sm text-muted">{children}</figcaption>;
}

export function SingleImage({ id, image, caption, width, around }: ViewProps<"image">): ReactNode {
  const picture = around.data.pictures[image ?? 0];
  if (!picture) return <Unfinished around={around} needs="image" />;
  return (
    <Band isNarrow={width === "narrow"}>
      <figure>
        <Image
          picture={picture}
          alt={picture.alt}
          loading={around.leadId === id ? "first" : "lazy"}
          sizes={width === "narrow" ? "(min-width: 768px) 704px, 100vw" : "100vw"}
          className="mx-auto rounded-card"
        />
        <Caption>{caption}</Caption>
      </figure>
    </Band>
  );
}

export function ImageText({
  image,
  heading,
  body,
  buttonLabel,
  buttonLink,
  side,
  around,
}: ViewProps<"imageText">): ReactNode {
  const picture = around.data.pictures[image ?? 0] ?? null;
  const hasPicture = picture !== null || around.isEditing;
  return (
    <Band isNarrow={!hasPicture}>
      <div className={classes("grid items-center gap-8 @4xl:gap-16", hasPicture && "@2xl:grid-cols-2")}>
        {hasPicture && (
          <Image
            picture={picture}
            alt={picture?.alt ?? ""}
            sizes="(min-width: 768px) 50vw, 100vw"
            className={classes(
              "aspect-5/4 w-full rounded-card object-cover",
              side === "end" && "@2xl:order-last",
            )}
          />
        )}
        <div className="min-w-0">
          {heading && <h2 className={`${TITLE} mb-4`}>{heading}</h2>}
          <div className="article text-muted @4xl:text-lg">{body}</div>
          <BlockButton label={buttonLabel} href={buttonLink} className="mt-6" />
        </div>
      </div>
    </Band>
  );
}

export function Gallery({ heading, items, around }: ViewProps<"gallery">): ReactNode {
  const shown = items
    .map((item) => ({ ...item, picture: around.data.pictures[item.image ?? 0] ?? null }))
    .filter(({ picture }) => picture ?? around.isEditing);
  if (shown.length === 0) return <Unfinished around={around} needs="image" />;
  return (
    <Band heading={heading}>
      <div
        className={classes(
          "grid grid-cols-2 gap-4",
          shown.length % 3 === 0 || shown.length === 5
            ? "@xl:grid-cols-3"
            : shown.length > 2 && "@3xl:grid-cols-4",
        )}
      >
        {shown.map(({ picture, caption }, index) => (
          <figure key={index}>
            <Image
              picture={picture}
              alt={picture?.alt ?? ""}
              sizes="(min-width: 768px) 33vw, 50vw"
              className="aspect-square w-full rounded-card object-cover"
            />
            <Caption>{caption}</Caption>
          </figure>
        ))}
      </div>
    </Band>
  );
}

export function Video({ url, caption, around }: ViewProps<"video">): ReactNode {
  const t = useTranslations("blocks.names");
  const source = videoSource(url);
  if (!source) return <Unfinished around={around} needs="video" />;
  const frame = "aspect-video w-full rounded-card bg-black";
  return (
    <Band>
      <figure className="mx-auto max-w-4xl">
        {source.kind === "file" ? (
          <video src={source.url} controls preload="metadata" className={frame} />
        ) : (
          <iframe
            src={source.url}
            title={typeof caption === "string" && caption ? caption : t("video")}
            loading="lazy"
            allow="fullscreen; picture-in-picture; encrypted-media"
            className={frame}
          />
        )}
        <Caption>{caption}</Caption>
      </figure>
    </Band>
  );
}
