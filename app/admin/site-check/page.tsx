import { CircleCheck } from "lucide-react";
import { PageHeader } from "@/components/admin/kit/page-header";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Panel } from "@/components/ui/panel";
import { withQuery } from "@/components/ui/query";
import { CHECKS, checkSite, type Finding } from "@/modules/website/seo/site-check";
import { can } from "@/platform/access/access";
import { adminPage } from "../_lib/admin-page";
import { contentSite } from "../_lib/content-site";

function fixOf({ place, id, name }: Finding): string {
  return {
    page: `/admin/editor/${id}`,
    product: `/admin/products/${id}`,
    category: `/admin/categories/${id}`,
    menus: "/admin/menus",
    media: `/admin/media?open=${id}`,
    redirect: withQuery("/admin/redirects", { edit: "new", from: name }),
  }[place];
}

export default adminPage("content", async (screen) => {
  const { actor, t } = screen;
  const { site, switcher } = await contentSite(screen);
  const report = await checkSite(actor, site);
  const mayFix = ({ place }: Finding): boolean =>
    can(actor, "catalog") || (place !== "product" && place !== "category");
  return (
    <div className="mx-auto max-w-3xl space-y-4">
      <PageHeader title={t("places.siteCheck")} text={t("check.text")} actions={switcher} />
      {CHECKS.map((check) => {
        const { total, shown } = report[check];
        return (
          <Panel
            key={check}
            title={t(`check.kinds.${check}`)}
            aside={total > 0 && <Badge tone="caution">{total}</Badge>}
          >
            {total === 0 && (
              <p className="flex items-center gap-2 text-sm text-muted">
                <CircleCheck aria-hidden className="size-4 text-brand" /> {t("check.none")}
              </p>
            )}
            <ul className="divide-y divide-line text-sm">
              {shown.map((finding, index) => (
                <li key={index} className="flex items-center justify-between gap-3 py-2">
                  <div className="min-w-0 wrap-anywhere">
                    <p className="font-medium">
                      {finding.place === "menus" ? t("places.menus") : finding.name}
                    </p>
                    <p className="text-muted">
                      {check === "notFound"
                        ? t("check.hits", { count: Number(finding.detail) })
                        : finding.detail}
                    </p>
                  </div>
                  {mayFix(finding) && (
                    <ButtonLink href={fixOf(finding)} tone="secondary" size="small" className="shrink-0">
                      {t(check === "notFound" ? "redirects.add" : "check.fix")}
                    </ButtonLink>
                  )}
                </li>
              ))}
            </ul>
            {total > shown.length && (
              <p className="mt-2 text-sm text-muted">{t("check.more", { count: total - shown.length })}</p>
            )}
          </Panel>
        );
      })}
    </div>
  );
});
