"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Image } from "@/components/ui/image";
import type { Picture } from "@/modules/base/media/picture";

/** A strip that swipes, with thumbnails that are plain links into it. It needs no script. */
export function Gallery({ pictures, name }: { pictures: Picture[]; name: string }): ReactNode {
  const t = useTranslations("product");
  const isStrip = pictures.length > 1;
  return (
    <div className="min-w-0">
      <div
        role={isStrip ? "group" : undefined}
        aria-label={isStrip ? t("pictures") : undefined}
        tabIndex={isStrip ? 0 : undefined}
        className="flex snap-x snap-mandatory [scrollbar-width:none] overflow-x-auto rounded-card"
      >
        {(pictures.length > 0 ? pictures : [null]).map((picture, index) => (
          <div
            key={picture?.id ?? 0}
            id={`picture-${index + 1}`}
            className="w-full shrink-0 snap-center scroll-mt-[100vh]"
          >
            <Image
              picture={picture}
              alt={picture?.alt || name}
              loading={index === 0 ? "first" : "lazy"}
              sizes="(min-width: 1280px) 620px, (min-width: 768px) 50vw, 100vw"
              className="aspect-square w-full object-contain"
            />
          </div>
        ))}
      </div>
      {isStrip && (
        <div className="mt-2 flex gap-2 overflow-x-auto p-1">
          {pictures.map((picture, index) => (
            <a
              key={picture.id}
              href={`#picture-${index + 1}`}
              aria-label={t("showPicture", { number: index + 1 })}
              className="shrink-0 rounded-control"
            >
              <Image
                picture={picture}
                alt=""
                sizes="72px"
                className="size-18 rounded-control border border-line object-cover hover:border-ink"
              />
            </a>
          ))}
        </div>
      )}
    </div>
  );
}
