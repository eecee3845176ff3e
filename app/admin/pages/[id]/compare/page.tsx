import Form from "next/form";
import { getFormatter } from "next-intl/server";
import { restoreDraft } from "@/app/admin/_actions/pages";
import { adminPage } from "@/app/admin/_lib/admin-page";
import { recordId } from "@/app/admin/_lib/staff";
import { Changes } from "@/components/admin/content/versions";
import { ActionButton } from "@/components/admin/kit/action-button";
import { PageHeader } from "@/components/admin/kit/page-header";
import { Button, ButtonLink } from "@/components/ui/button";
import { CONTROL } from "@/components/ui/field";
import { When } from "@/components/ui/when";
import { compareDocuments } from "@/modules/website/editing/compare";
import { getPage } from "@/modules/website/editing/pages";
import { previewLink } from "@/modules/website/pages/preview";
import { getVersion, listVersions } from "@/modules/website/pages/versions";

export default adminPage("content", async ({ actor, t, query, id }) => {
  const [page, format] = await Promise.all([getPage(actor, id ?? 0), getFormatter()]);
  const versions = await listVersions(actor, page.id);
  const from = await getVersion(actor, page.id, recordId(query.from ?? versions[0]?.id));
  const to = query.to ? (await getVersion(actor, page.id, recordId(query.to))).document : page.content;
  const actions = (
    <>
      <ButtonLink href={await previewLink(actor, page.id, from.id)} target="_blank" tone="secondary">
        {t("editor.preview")}
      </ButtonLink>
      <ActionButton
        label={t("versions.restore")}
        tone="primary"
        action={restoreDraft.bind(null, page.id, from.id)}
        done={t("versions.restored")}
        thenGoTo={`/admin/editor/${page.id}`}
      />
    </>
  );
  return (
    <div className="mx-auto max-w-3xl space-y-4">
      <PageHeader
        title={page.title}
        back={`/admin/pages/${page.id}`}
        badges={
          <span className="text-sm text-muted">
            <When at={from.createdAt} withTime /> · {from.author}
          </span>
        }
        text={t("versions.restoreHint")}
        actions={actions}
      />
      <Form
        action={`/admin/pages/${page.id}/compare`}
        prefetch={false}
        className="flex items-center gap-2 text-sm"
      >
        <input type="hidden" name="from" value={from.id} />
        <label htmlFor="to" className="shrink-0 font-medium">
          {t("versions.changesUntil")}
        </label>
        <select id="to" name="to" defaultValue={query.to} className={CONTROL}>
          <option value="">{t("versions.currentDraft")}</option>
          {versions.map(({ id: versionId, kind, author, createdAt }) => (
            <option key={versionId} value={versionId}>
              {[
                format.dateTime(createdAt, { dateStyle: "medium", timeStyle: "long" }),
                author,
                t(`versions.kinds.${kind}`),
              ].join(" · ")}
            </option>
          ))}
        </select>
        <Button tone="secondary">{t("versions.compare")}</Button>
      </Form>
      <Changes changes={compareDocuments(from.document, to)} />
    </div>
  );
});
