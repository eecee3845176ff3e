import { ActionButton } from "@/components/admin/kit/action-button";
import { PageHeader } from "@/components/admin/kit/page-header";
import { Badge } from "@/components/ui/badge";
import { Panel } from "@/components/ui/panel";
import { getSubmission } from "@/modules/website/forms/forms";
import { markEnquiries } from "../../_actions/design";
import { adminPage } from "../../_lib/admin-page";
import { Conversation } from "../../_lib/conversation";

export default adminPage("enquiries", async (screen) => {
  const { actor, t } = screen;
  const { id, form, email, answers, isHandled } = await getSubmission(actor, screen.id ?? 0);
  return (
    <div className="mx-auto max-w-3xl space-y-4">
      <PageHeader
        title={form}
        text={email}
        back="/admin/enquiries"
        badges={
          <Badge tone={isHandled ? "neutral" : "caution"}>
            {t(`enquiries.statuses.${isHandled ? "handled" : "open"}`)}
          </Badge>
        }
        actions={
          <ActionButton
            label={t(isHandled ? "enquiries.reopen" : "enquiries.markHandled")}
            action={markEnquiries.bind(null, !isHandled, [id])}
          />
        }
      />
      {answers.length > 0 && (
        <Panel>
          <dl className="space-y-3 text-sm">
            {answers.map(({ label, value }, index) => (
              <div key={index}>
                <dt className="text-muted">{label}</dt>
                <dd className="wrap-anywhere whitespace-pre-wrap">{value || "–"}</dd>
              </div>
            ))}
          </dl>
        </Panel>
      )}
      <Conversation actor={actor} topic={{ model: "submission", id }} />
    </div>
  );
});
