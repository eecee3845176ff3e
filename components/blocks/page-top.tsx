import type { ReactNode } from "react";
import { Byline } from "@/components/shop/blog";
import { Image } from "@/components/ui/image";
import { tagsOf, type PageMeta } from "@/modules/website/documents/document";
import type { Picture } from "@/modules/base/media/picture";

export interface PageTopProps {
  kind: string;
  meta: PageMeta;
  /** A page that opens with a hero has its heading already. */
  hasHero: boolean;
  picture?: Picture;
  publishedAt?: Date | string | null;
}

/** Shown above a page's blocks: its title, and for a post its byline and cover. */
export function PageTop({ kind, meta, hasHero, picture, publishedAt }: PageTopProps): ReactNode {
  if (kind !== "post" && (kind !== "page" || hasHero)) return null;
  return (
    <header className="page-width max-w-4xl pt-10 text-center lg:pt-14">
      <h1 className="font-display text-4xl leading-tight tracking-tight text-balance lg:text-5xl">
        {meta.title}
      </h1>
      {kind === "post" && (
        <>
          <p className="mx-auto mt-4 max-w-2xl text-lg text-muted">{meta.description}</p>
          <Byline author={meta.author} tags={tagsOf(meta)} publishedAt={publishedAt} />
          {picture && (
            <Image
              picture={picture}
              alt={picture.alt}
              loading="first"
              sizes="(min-width: 900px) 832px, 100vw"
              className="mt-6 aspect-16/10 w-full rounded-card object-cover"
            />
          )}
        </>
      )}
    </header>
  );
}
