import type { ReactNode } from "react";
import { Image } from "@/components/ui/image";
import { Link } from "@/components/ui/link";
import { withQuery } from "@/components/ui/query";
import { When } from "@/components/ui/when";
import type { PostCard } from "@/modules/website/blog/blog";

export function Byline({
  author,
  tags,
  publishedAt,
}: {
  author: string;
  tags: string[];
  publishedAt?: Date | string | null;
}): ReactNode {
  return (
    <p className="mt-3 flex flex-wrap items-center justify-center gap-x-4 text-sm text-muted">
      {author.trim() && (
        <Link
          href={withQuery("/blog", { author: author.trim() })}
          className="py-3 font-medium text-ink hover:underline"
        >
          {author}
        </Link>
      )}
      {publishedAt && <When at={publishedAt} />}
      {tags.map((tag) => (
        <Link key={tag} href={withQuery("/blog", { tag })} className="link py-3">
          {tag}
        </Link>
      ))}
    </p>
  );
}

export function PostGrid({ posts }: { posts: PostCard[] }): ReactNode {
  return (
    <div className="@container">
      <ul className="grid gap-x-6 gap-y-10 @xl:grid-cols-2 @3xl:grid-cols-3">
        {posts.map(({ id, url, title, description, author, publishedAt, picture }) => (
          <li key={id}>
            <Link href={url} className="group block">
              {picture && (
                <Image
                  picture={picture}
                  alt=""
                  sizes="(min-width: 1024px) 400px, (min-width: 640px) 50vw, 100vw"
                  className="mb-4 aspect-3/2 w-full rounded-card object-cover"
                />
              )}
              <span className="block text-sm text-muted">
                <When at={publishedAt} />
                {author && ` · ${author}`}
              </span>
              <span className="mt-1 block font-display text-xl leading-snug group-hover:underline">
                {title}
              </span>
              <span className="mt-1.5 line-clamp-3 text-muted">{description}</span>
            </Link>
          </li>
        ))}
      </ul>
    </div>
  );
}
