import { ArrowRight, ChartNoAxesColumnDecreasing, Package, UserRoundCheck } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { classes } from "@/components/ui/classes";
import { Image } from "@/components/ui/image";
import { Link } from "@/components/ui/link";
import type { Picture } from "@/modules/media/picture";
import type { CategoryEntry } from "@/modules/offers/navigation";

export function Hero({
  headline,
  tagline,
  picture,
}: {
  headline: string;
  tagline: string;
  picture: Picture | null;
}): ReactNode {
  const t = useTranslations("home");
  return (
    <section
      className={classes(
        "page-width grid items-center gap-8 pt-6 lg:gap-14 lg:pt-10",
        picture && "lg:grid-cols-[5fr_6fr]",
      )}
    >
      <div className={classes(!picture && "mx-auto max-w-2xl py-10 text-center")}>
        <h1 className="font-display text-4xl leading-[1.08] tracking-tight text-balance sm:text-5xl xl:text-6xl">
          {headline}
        </h1>
        {tagline && <p className="mt-5 text-lg leading-relaxed text-muted">{tagline}</p>}
        <ButtonLink href="/shop" size="large" className="mt-8">
          {t("browse")}
          <ArrowRight aria-hidden className="size-4 rtl:rotate-180" />
        </ButtonLink>
      </div>
      {picture && (
        <Image
          picture={picture}
          alt={picture.alt}
          loading="first"
          sizes="(min-width: 1024px) 640px, 100vw"
          className="aspect-4/3 w-full rounded-card object-cover max-lg:order-first"
        />
      )}
    </section>
  );
}

export function Promises(): ReactNode {
  const t = useTranslations("home");
  const promises = [
    { Icon: Package, key: "packs" },
    { Icon: ChartNoAxesColumnDecreasing, key: "prices" },
    { Icon: UserRoundCheck, key: "checkout" },
  ] as const;
  return (
    <div className="page-width mt-12">
      <ul className="grid gap-6 border-y border-line py-7 md:grid-cols-3">
        {promises.map(({ Icon, key }) => (
          <li key={key} className="flex items-center gap-4">
            <span className="grid size-11 shrink-0 place-items-center rounded-full bg-brand-soft text-brand">
              <Icon aria-hidden className="size-5" />
            </span>
            <p className="text-sm text-muted">
              <strong className="block font-semibold text-ink">{t(`${key}Title`)}</strong>
              {t(`${key}Text`)}
            </p>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function Section({
  title,
  more,
  children,
}: {
  title: string;
  more?: string;
  children: ReactNode;
}): ReactNode {
  const t = useTranslations("home");
  return (
    <section className="page-width mt-16">
      <div className="mb-6 flex items-baseline justify-between gap-4">
        <h2 className="font-display text-2xl tracking-tight sm:text-3xl">{title}</h2>
        {more && (
          <Link href={more} className="shrink-0 link py-3 text-sm">
            {t("viewAll")}
          </Link>
        )}
      </div>
      {children}
    </section>
  );
}

export function CategoryTiles({ categories }: { categories: CategoryEntry[] }): ReactNode {
  const t = useTranslations("home");
  return (
    <ul className="grid grid-cols-2 gap-x-4 gap-y-6 sm:grid-cols-3 lg:grid-cols-5">
      {categories.map(({ id, name, url, picture, count }) => (
        <li key={id}>
          <Link href={url} className="group block text-center">
            <span className="block overflow-hidden rounded-t-full">
              <Image
                picture={picture}
                alt=""
                sizes="(min-width: 1024px) 240px, 45vw"
                className="aspect-square w-full object-cover transition-transform duration-500 group-hover:scale-105"
              />
            </span>
            <span className="mt-3 block font-medium group-hover:underline">{name}</span>
            <span className="text-sm text-muted">{t("productCount", { count })}</span>
          </Link>
        </li>
      ))}
    </ul>
  );
}
