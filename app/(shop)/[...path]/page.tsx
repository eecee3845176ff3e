import type { Metadata } from "next";
import { cache, type ReactNode } from "react";
import { goTo } from "@/app/_lib/go-to";
import { currentVisit } from "@/app/_lib/visit";
import { StructuredData } from "@/components/shop/structured-data";
import { withQuery } from "@/components/ui/query";
import { liveDocument, pageUrl } from "@/modules/website/pages/present";
import { findPageAt } from "@/modules/website/pages/visibility";
import { findPicture } from "@/modules/base/media/store";
import { postData } from "@/modules/website/seo/structured-data";
import { keepOutOfCache } from "@/platform/cache/tags";
import { requestedPath } from "@/platform/http/request-context";
import { findAddonPage } from "../_lib/addons";
import { Document, documentMetadata, EditButton } from "../_lib/content";
import { describePage } from "../_lib/metadata";
import { missingMetadata, MissingPage, redirectWithQuery } from "../_lib/missing-page";
import { inAccount } from "../my/_lib/account-page";

const findPage = cache(async () => findPageAt(await currentVisit(), requestedPath() ?? ""));

export async function generateMetadata(): Promise<Metadata> {
  const added = await findAddonPage(requestedPath() ?? "");
  if (added) keepOutOfCache();
  if (added)
    return describePage({
      title: added.props.t(added.page.title),
      paths: requestedPath()?.replace(/\?.*/, "") ?? "",
      noindex: !added.page.isIndexed,
    });
  const page = await findPage();
  if (!page || page === "signIn") return missingMetadata();
  return documentMetadata(liveDocument(await currentVisit(), page), page);
}

export default async function ContentPage(): Promise<ReactNode> {
  const page = await findPage();
  const asked = requestedPath() ?? "";
  const added = await findAddonPage(asked);
  if (added?.page.isInAccount)
    return inAccount(added.page.path, async () => <added.page.View {...added.props} />);
  if (added?.page.access === "signedIn" && added.props.visit.actor.kind === "anonymous")
    goTo(withQuery("/login", { next: asked }));
  if (added) return <added.page.View {...added.props} />;
  if (!page) return <MissingPage />;
  if (page === "signIn") goTo(withQuery("/login", { next: asked }));
  const visit = await currentVisit();
  const url = pageUrl(page, visit.language);
  const document = liveDocument(visit, page);
  if (decodeURIComponent(asked.replace(/\?.*/, "")) !== decodeURIComponent(url)) redirectWithQuery(url, 301);
  const meta = document.root.props;
  return (
    <>
      <Document page={page} document={document} />
      {page.kind === "post" && (
        <StructuredData
          data={postData(visit, page, meta, url, await findPicture(meta.image, visit.language))}
        />
      )}
      <EditButton pageId={page.id} />
    </>
  );
}
