import {
  endPreviewLinks,
  makeHome,
  publishDraft,
  removePage,
  savePageSettings,
  saveSchedule,
  takeOffline,
} from "@/app/admin/_actions/pages";
import { adminPage } from "@/app/admin/_lib/admin-page";
import { deleteButton, historyOf } from "@/app/admin/_lib/parts";
import { PageSettings, ScheduleDrawer } from "@/components/admin/content/page-settings";
import { PageStatus } from "@/components/admin/content/page-status";
import { VersionList } from "@/components/admin/content/versions";
import { ActionButton } from "@/components/admin/kit/action-button";
import { ButtonLink } from "@/components/ui/button";
import { Panel } from "@/components/ui/panel";
import { When } from "@/components/ui/when";
import { getPage } from "@/modules/website/editing/pages";
import { HOME } from "@/modules/website/redirects/paths";
import { PREVIEW_DAYS, previewLink } from "@/modules/website/pages/preview";
import { listVersions } from "@/modules/website/pages/versions";
import { namesFor } from "@/modules/office/palette/look-up";
import { can } from "@/platform/access/access";

export default adminPage("content", async (screen) => {
  const { actor, t, query } = screen;
  const page = await getPage(actor, screen.id ?? 0);
  const { id, version, path, audience, roles, customerIds, published, publishAt, unpublishAt } = page;
  const title = page.title || t("editor.untitled");
  const list = page.kind === "post" ? "/admin/posts" : "/admin/pages";
  const times = Object.entries({ publishAt, unpublishAt }) as ["publishAt" | "unpublishAt", string | null][];
  const aside = (
    <>
      <Panel title={t("pages.publishing")} className="space-y-3 text-sm">
        {times.map(
          ([field, time]) =>
            time && (
              <p key={field}>
                {t(`pages.${field}`)}: <When at={time} withTime />
              </p>
            ),
        )}
        <div className="flex flex-wrap gap-2">
          {(!published || page.hasChanges) && (
            <ActionButton
              label={t(published ? "editor.update" : "editor.publish")}
              action={publishDraft.bind(null, id, page.revision)}
              done={t("editor.published")}
            />
          )}
          {published && (
            <ActionButton
              label={t("products.unpublish")}
              action={takeOffline.bind(null, id)}
              done={t("pages.unpublished")}
            />
          )}
          <ButtonLink href={`/admin/pages/${id}?schedule=1`} tone="secondary" scroll={false}>
            {t("pages.schedule")}
          </ButtonLink>
          {published && page.kind === "page" && path !== HOME && (
            <ActionButton
              label={t("pages.makeHome")}
              action={makeHome.bind(null, id)}
              confirm={{ title: t("pages.makeHomeTitle", { title }), text: t("pages.makeHomeWarning") }}
              done={t("pages.madeHome")}
            />
          )}
        </div>
      </Panel>
      <Panel title={t("pages.previewLink")} className="space-y-3 text-sm">
        <p className="text-muted">{t("pages.previewHint", { days: PREVIEW_DAYS })}</p>
        <p className="font-mono text-xs break-all select-all">{await previewLink(actor, id)}</p>
        <ActionButton
          label={t("pages.endPreviews")}
          action={endPreviewLinks.bind(null, id)}
          done={t("pages.previewsEnded")}
        />
      </Panel>
    </>
  );
  const actions = (
    <>
      {deleteButton(screen, { name: title, warning: t("pages.deleteWarning"), action: removePage, list })}
      <ButtonLink href={`/admin/editor/${id}`}>{t("pages.openEditor")}</ButtonLink>
    </>
  );
  return (
    <>
      <PageSettings
        title={title}
        version={version}
        aside={aside}
        actions={actions}
        back={list}
        initial={{ path, audience, roles, customerIds }}
        save={savePageSettings.bind(null, id)}
        customers={can(actor, "customers") ? await namesFor(actor, "customer", customerIds) : null}
        badges={<PageStatus page={page} />}
        footer={await historyOf(screen, "page")}
      >
        <VersionList versions={await listVersions(actor, id)} />
      </PageSettings>
      {query.schedule && (
        <ScheduleDrawer page={{ id, version, publishAt, unpublishAt }} save={saveSchedule.bind(null, id)} />
      )}
    </>
  );
});
