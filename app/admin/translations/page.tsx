import { Languages } from "lucide-react";
import type { ReactNode } from "react";
import { PoButtons } from "@/components/admin/languages/po-buttons";
import { PageHeader } from "@/components/admin/kit/page-header";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { withQuery } from "@/components/ui/query";
import { browseSheets, type SheetSummary } from "@/modules/website/translations/sheets";
import { can } from "@/platform/access/access";
import { languageName } from "@/platform/language/languages";
import { adminPage } from "../_lib/admin-page";
import { translationScope } from "./_lib/scope";
import { titled } from "./_lib/titles";

export default adminPage("staff", async (screen) => {
  const { actor, visit, t, query } = screen;
  const { scope, kinds, kind, switcher } = await translationScope(screen);
  const { site, language: lang } = scope;
  const empty = { icon: Languages, title: t("translations.emptyTitle"), text: t("translations.emptyText") };
  if (!kind)
    return (
      <>
        <PageHeader title={t("places.translations")} actions={switcher} />
        <EmptyState {...empty} />
      </>
    );
  const listed = await browseSheets(actor, scope, kind, query);
  const tab = (label: string, to: { lang?: string; kind?: string }, isCurrent: boolean): ReactNode => (
    <ButtonLink
      key={label}
      href={withQuery("/admin/translations", { lang, kind, ...to })}
      size="small"
      tone={isCurrent ? "primary" : "secondary"}
      aria-current={isCurrent || undefined}
    >
      {label}
    </ButtonLink>
  );
  const state = ({ missing, outdated }: SheetSummary): ReactNode => (
    <span className="flex flex-wrap gap-1.5 whitespace-nowrap">
      {missing > 0 && <Badge>{t("translations.missingCount", { count: missing })}</Badge>}
      {outdated > 0 && <Badge tone="caution">{t("translations.outdatedCount", { count: outdated })}</Badge>}
      {missing + outdated === 0 && <Badge tone="brand">{t("translations.complete")}</Badge>}
    </span>
  );
  return (
    <DataList
      title={t("places.translations")}
      actions={
        <>
          {switcher}
          <PoButtons siteId={site.id} language={lang} />
        </>
      }
      notice={
        <div className="space-y-2">
          <div className="flex flex-wrap gap-1.5">
            {site.languages
              .slice(can(actor, "content") ? 0 : 1)
              .map((code) => tab(languageName(code, visit.language), { lang: code }, code === lang))}
            {can(actor, "content") && (
              <ButtonLink href="/admin/languages" size="small" tone="quiet">
                {t("languages.add")}
              </ButtonLink>
            )}
          </div>
          <div className="flex flex-wrap gap-1.5">
            {kinds.map((one) => tab(t(`translations.kinds.${one}`), { kind: one }, one === kind))}
          </div>
        </div>
      }
      empty={empty}
      listed={{
        ...listed,
        items: listed.items.map((sheet) => titled(screen, kind, sheet)),
        kept: { lang, kind },
      }}
      nameOf={({ name }) => name}
      hrefOf={({ id }) => withQuery(`/admin/translations/${id}`, { lang, kind })}
      filters={[
        {
          name: "state",
          label: t("products.status"),
          options: (["missing", "outdated"] as const).map((value) => ({
            value,
            label: t(`translations.${value}`),
          })),
        },
      ]}
      columns={[
        { key: "name", label: t("products.name"), cell: ({ name }) => <Named name={name} /> },
        { key: "state", label: t("products.status"), cell: state },
        {
          key: "texts",
          label: t("translations.texts"),
          isNumber: true,
          isMinor: true,
          cell: ({ texts }) => texts,
        },
      ]}
    />
  );
});
