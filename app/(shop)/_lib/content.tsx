import { Pencil } from "lucide-react";
import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { currentVisit } from "@/app/_lib/visit";
import { PageTop } from "@/components/blocks/page-top";
import { Blocks } from "@/components/blocks/render";
import type { BlockActions } from "@/components/blocks/types";
import { buttonClasses } from "@/components/ui/button";
import { withQuery } from "@/components/ui/query";
import { loadBlockData } from "@/modules/website/rendering/block-data";
import { findEditablePage } from "@/modules/website/editing/browse";
import { idsIn, type PageDocument } from "@/modules/website/documents/document";
import { HOME } from "@/modules/website/redirects/paths";
import { liveDocument, pagePaths } from "@/modules/website/pages/present";
import { findAttachedPage, type LivePage } from "@/modules/website/pages/visibility";
import { findPicture } from "@/modules/base/media/store";
import { can } from "@/platform/access/access";
import { addTraceFacts } from "@/platform/logging/developer";
import { sendForm } from "../_actions/forms";
import { enterPricelistCode } from "../_actions/pricelist";
import { installedBlockViews } from "./addons";
import { describePage } from "./metadata";

export const BLOCK_ACTIONS: BlockActions = { submitForm: sendForm, enterCode: enterPricelistCode };

/** With no page, returns the metadata of the placeholder home page. */
export async function documentMetadata(document: PageDocument, page: LivePage | null): Promise<Metadata> {
  const { site, language } = await currentVisit();
  const { title, seoTitle, description, noindex } = document.root.props;
  const isHome = (page?.path ?? HOME) === HOME;
  return describePage({
    title,
    seoTitle: seoTitle || (isHome ? site.name : ""),
    seoDescription: description,
    paths: page ? pagePaths(site.languages, page) : HOME,
    noindex: noindex || (page?.audience ?? "public") !== "public",
    picture: await findPicture(idsIn(document, "image")[0] ?? null, language),
    isArticle: page?.kind === "post",
  });
}

export async function Document({
  page,
  document,
}: {
  page: Pick<LivePage, "id" | "kind" | "publishedAt">;
  document: PageDocument;
}): Promise<ReactNode> {
  const data = await loadBlockData(await currentVisit(), document);
  addTraceFacts({ page: page.id || undefined });
  const meta = document.root.props;
  const [first] = document.content;
  const leadId = page.kind === "page" ? first?.props.id : undefined;
  return (
    <article>
      <PageTop
        kind={page.kind}
        meta={meta}
        hasHero={first?.type === "hero"}
        picture={data.pictures[meta.image ?? 0]}
        publishedAt={page.publishedAt}
      />
      <Blocks
        blocks={document.content}
        setting={{
          data,
          actions: BLOCK_ACTIONS,
          pageId: page.id,
          leadId,
          addonViews: await installedBlockViews(),
        }}
      />
    </article>
  );
}

type Editable = { pageId: number } | { kind: "home" | "product" | "category"; id?: number; title: string };

/** A plain link, so that no editor code comes with the page. Only those who may edit get it. */
export async function EditButton(target: Editable): Promise<ReactNode> {
  const [{ actor, site }, t] = await Promise.all([currentVisit(), getTranslations("frame")]);
  if (!can(actor, "content")) return null;
  const pageId =
    "pageId" in target
      ? target.pageId
      : await findEditablePage(actor, {
          siteId: site.id,
          ...(target.kind === "home" ? { path: HOME } : { [`${target.kind}Id`]: target.id }),
        });
  const href =
    "pageId" in target || pageId
      ? `/admin/editor/${pageId}`
      : withQuery("/admin/pages", { new: target.kind, owner: target.id, title: target.title, site: site.id });
  return (
    <a
      href={href}
      className={buttonClasses({ className: "fixed end-4 bottom-4 z-30 shadow-lg ring-2 ring-canvas" })}
    >
      <Pencil aria-hidden className="size-4" /> {t("edit")}
    </a>
  );
}

/** The blocks that a product or a category carries under its own details. */
export async function CarriedBlocks({
  kind,
  id,
  title,
}: {
  kind: "product" | "category";
  id: number;
  title: string;
}): Promise<ReactNode> {
  const visit = await currentVisit();
  const page = await findAttachedPage(visit, kind, id);
  return (
    <>
      {page && (
        <div className="mt-8">
          <Document page={page} document={liveDocument(visit, page)} />
        </div>
      )}
      <EditButton kind={kind} id={id} title={title} />
    </>
  );
}
