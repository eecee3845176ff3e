import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { mainCategories, type CategoryEntry } from "@/modules/offers/navigation";
import type { Site } from "@/modules/sites/shop";

const ENTRY = "flex min-h-11 items-center text-on-brand/80 outline-on-brand hover:text-on-brand sm:min-h-8";

export function Footer({
  site,
  categories,
  year,
}: {
  site: Site;
  categories: CategoryEntry[];
  year: number;
}): ReactNode {
  const t = useTranslations("frame");
  const links = [{ name: t("allProducts"), url: "/shop" }, ...mainCategories(categories, 5)];
  return (
    <footer className="mt-20 bg-brand-strong text-sm text-on-brand">
      <div className="page-width grid gap-10 py-14 sm:grid-cols-[2fr_1fr_1fr]">
        <div>
          <p className="font-display text-2xl">{site.name}</p>
          <p className="mt-3 leading-relaxed whitespace-pre-line text-on-brand/80">{site.address}</p>
        </div>
        <nav aria-label={t("shop")}>
          <h2 className="mb-2 font-semibold">{t("shop")}</h2>
          {links.map(({ name, url }) => (
            <Link key={url} href={url} className={ENTRY}>
              {name}
            </Link>
          ))}
        </nav>
        {(site.email || site.phone) && (
          <div>
            <h2 className="mb-2 font-semibold">{t("contact")}</h2>
            {site.email && (
              <a href={`mailto:${site.email}`} className={ENTRY}>
                {site.email}
              </a>
            )}
            {site.phone && (
              <a href={`tel:${site.phone.replace(/[^\d+]/g, "")}`} className={ENTRY}>
                {site.phone}
              </a>
            )}
          </div>
        )}
      </div>
      <p className="page-width pb-8 text-on-brand/70">
        {t("copyright", { year: String(year), name: site.name })}
      </p>
    </footer>
  );
}
