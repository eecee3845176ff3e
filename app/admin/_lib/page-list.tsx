import { FileText } from "lucide-react";
import type { ReactNode } from "react";
import { NewPageDrawer } from "@/components/admin/content/new-page-drawer";
import { PageStatus } from "@/components/admin/content/page-status";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { ButtonLink } from "@/components/ui/button";
import { When } from "@/components/ui/when";
import { browsePages } from "@/modules/website/editing/browse";
import { HOME } from "@/modules/website/redirects/paths";
import { TEMPLATE_BLOCKS, type Template } from "@/modules/website/editing/templates";
import { parseId } from "@/platform/input/fields";
import { addPage, publishPages, removePages, unpublishPages } from "../_actions/pages";
import type { Screen } from "./admin-page";
import { contentSite } from "./content-site";
import { filter } from "./parts";

const PAGE_TEMPLATES: Template[] = ["landing", "about", "contact", "faq", "blank"];

/** What `?new=` can ask for, and the templates that each starts from. */
const NEW_KINDS = {
  page: PAGE_TEMPLATES,
  home: PAGE_TEMPLATES,
  post: ["article"],
  section: ["blank"],
  product: ["blank"],
  category: ["blank"],
} satisfies Record<string, Template[]>;

function newPageDrawer({ t, query }: Screen, siteId: number, closeHref: string): ReactNode {
  const wish = (Object.keys(NEW_KINDS) as (keyof typeof NEW_KINDS)[]).find((kind) => kind === query.new);
  if (!wish) return null;
  const templates: Template[] = NEW_KINDS[wish];
  const fixed = {
    siteId: parseId(query.site) ?? siteId,
    ownerId: parseId(query.owner) ?? undefined,
    ...(wish === "home" ? { path: HOME } : { kind: wish }),
  };
  return (
    <NewPageDrawer
      title={t(`pages.new.${wish}`)}
      initial={{ title: query.title ?? "", template: templates[0] ?? "blank" }}
      templates={templates.map((template) => [template, TEMPLATE_BLOCKS[template]])}
      create={addPage.bind(null, fixed)}
      closeHref={closeHref}
    />
  );
}

export async function pageList(screen: Screen, list: "pages" | "posts"): Promise<ReactNode> {
  const { actor, t, query } = screen;
  const { site, switcher } = await contentSite(screen);
  const kinds =
    list === "posts" ? (["post"] as const) : (["page", "section", "product", "category"] as const);
  const addSection = list === "pages" && (
    <ButtonLink href="/admin/pages?new=section" tone="secondary">
      {t("pages.new.section")}
    </ButtonLink>
  );
  return (
    <>
      <DataList
        title={t(`places.${list}`)}
        create={{ label: t(`pages.new.${kinds[0]}`), href: `/admin/${list}?new=${kinds[0]}` }}
        actions={
          <>
            {switcher}
            {addSection}
          </>
        }
        empty={{ icon: FileText, title: t(`pages.${list}EmptyTitle`), text: t(`pages.${list}EmptyText`) }}
        listed={await browsePages(actor, { siteId: site.id, kinds: [...kinds] }, query)}
        dateLabel={t("pages.updated")}
        groupings={[
          filter("audience", t("pages.audience"), ["public", "signedIn", "chosen"], (value) =>
            t(`pages.audiences.${value}`),
          ),
        ]}
        nameOf={({ title }) => title}
        hrefOf={({ id }) => `/admin/editor/${id}`}
        columns={[
          {
            key: "title",
            label: t("pages.title"),
            cell: ({ title, path, kind }) => (
              <Named name={title || t("editor.untitled")} detail={path ?? t(`pages.kinds.${kind}`)} />
            ),
          },
          { key: "status", label: t("products.status"), cell: (page) => <PageStatus page={page} /> },
          {
            key: "audience",
            label: t("pages.audience"),
            isMinor: true,
            cell: ({ audience }) => t(`pages.audiences.${audience}`),
          },
          {
            key: "updated",
            label: t("pages.updated"),
            isMinor: true,
            cell: ({ updatedAt }) => <When at={updatedAt} />,
          },
          {
            key: "more",
            label: t("pages.manage"),
            isNumber: true,
            isMinor: true,
            cell: ({ id }) => (
              <ButtonLink href={`/admin/pages/${id}`} tone="quiet" size="small">
                {t("editor.settings")}
              </ButtonLink>
            ),
          },
        ]}
        filters={[
          filter("status", t("products.status"), ["published", "changed", "scheduled", "draft"], (value) =>
            t(`pages.statuses.${value}`),
          ),
          ...(list === "pages"
            ? [filter("kind", t("pages.kind"), kinds, (value) => t(`pages.kinds.${value}`))]
            : []),
        ]}
        bulk={[
          { label: t("products.publish"), verb: "published", action: publishPages },
          { label: t("products.unpublish"), verb: "unpublished", action: unpublishPages },
          { label: t("kit.delete"), verb: "deleted", action: removePages, warning: t("pages.deleteWarning") },
        ]}
      />
      {newPageDrawer(screen, site.id, `/admin/${list}`)}
    </>
  );
}
