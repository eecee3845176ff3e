import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/kit/action-button";
import { PageHeader } from "@/components/admin/kit/page-header";
import { TemplateForm } from "@/components/admin/settings/template-form";
import { Badge } from "@/components/ui/badge";
import { Button, ButtonLink } from "@/components/ui/button";
import { CONTROL } from "@/components/ui/field";
import { Link } from "@/components/ui/link";
import { Panel } from "@/components/ui/panel";
import { withQuery } from "@/components/ui/query";
import { builtInTemplate } from "@/modules/base/mail/built-in-templates";
import { getTemplate, templateNames } from "@/modules/base/mail/edit-templates";
import { allSites } from "@/modules/base/sites/sites";
import { at, distinct } from "@/platform/values/collections";
import { previewMailTemplate, resetMailTemplate, saveMailTemplate } from "../_actions/mail";
import { adminPage, type Screen } from "../_lib/admin-page";
import { templateLabel } from "../_lib/template-names";

const HREF = "/admin/templates";

async function editor({ actor, t, query }: Screen, name: string, languages: string[]): Promise<ReactNode> {
  const language = languages.find((one) => one === query.language) ?? at(languages, 0);
  const template = await getTemplate(actor, name, language);
  const label = t(builtInTemplate(name) ? "templates.reset" : "kit.delete");
  const actions = (
    <>
      {languages.length > 1 &&
        languages.map((one) => (
          <ButtonLink
            key={one}
            href={withQuery(HREF, { name, language: one })}
            tone={one === language ? "secondary" : "quiet"}
            aria-current={one === language || undefined}
          >
            {one.toUpperCase()}
          </ButtonLink>
        ))}
      {template.isEdited && (
        <ActionButton
          label={label}
          tone="danger"
          action={resetMailTemplate.bind(null, name, language)}
          confirm={{ title: label, text: t("templates.resetText") }}
          thenGoTo={HREF}
        />
      )}
    </>
  );
  return (
    <TemplateForm
      key={[name, language, template.subject, template.body].join()}
      title={templateLabel(t, name)}
      template={template}
      actions={actions}
      save={saveMailTemplate.bind(null, name, language)}
      preview={previewMailTemplate.bind(null, name, language)}
    />
  );
}

export default adminPage("settings", async (screen) => {
  const { actor, t, query } = screen;
  if (query.name?.trim())
    return editor(
      screen,
      query.name.trim(),
      distinct((await allSites()).flatMap(({ languages }) => languages)),
    );
  return (
    <div className="mx-auto max-w-3xl space-y-4">
      <PageHeader title={t("places.templates")} text={t("templates.text")} />
      <Panel className="divide-y divide-line py-2 sm:py-2">
        {(await templateNames(actor)).map(({ name, edited }) => (
          <Link
            key={name}
            href={withQuery(HREF, { name })}
            className="flex min-h-11 items-center justify-between gap-3 text-sm font-medium hover:text-brand"
          >
            {templateLabel(t, name)}
            {edited.length > 0 && <Badge>{t("templates.edited", { languages: edited.join(", ") })}</Badge>}
          </Link>
        ))}
      </Panel>
      <Panel title={t("templates.own")}>
        <form action={HREF} className="flex items-end gap-2">
          <label className="flex-1 text-sm font-medium">
            {t("products.name")}
            <input name="name" required maxLength={100} className={`${CONTROL} mt-1.5`} />
          </label>
          <Button tone="secondary">{t("templates.add")}</Button>
        </form>
      </Panel>
    </div>
  );
});
