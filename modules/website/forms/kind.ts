import { z } from "zod";
import { parseInput } from "@/platform/input/parse";
import type { Row } from "@/platform/db/client";
import type { RecordKind } from "@/platform/records/kind";
import { getSubmission, markSubmission, browseSubmissions, deleteSubmission } from "./forms";

const submissionPatch = z.strictObject({ isHandled: z.boolean() });

export const submissionKind: RecordKind<"submission"> = {
  name: "submission",
  table: "Submission",
  permission: "enquiries",
  list: "/admin/enquiries",
  get: getSubmission,
  async update(actor, id, input) {
    await markSubmission(actor, id, parseInput(submissionPatch, input).isHandled);
    return getSubmission(actor, id);
  },
  history: true,
  conversation: {
    select: { form: true, email: true },
    describe: ({ form, email }: Row.Submission) => ({ title: form, party: { email, name: "", path: "" } }),
  },
  webhooks: true,
  automation: {
    fields: { form: "text", email: "text", summary: "text", isHandled: "flag" },
    dates: ["createdAt"],
    settable: ["isHandled"],
  },
  exports: { enquiries: browseSubmissions },
  api: {
    collection: "enquiries",
    fields: { isHandled: "flag", email: "text" },
    schemas: { update: submissionPatch },
    remove: deleteSubmission,
  },
};
