import { z } from "zod";
import { queueMail } from "@/modules/base/mail/outbox";
import { mailContext, staffAddresses } from "@/modules/base/mail/context";
import type { Visit } from "@/modules/storefront/visits/visit";
import { type Actor, authorize } from "@/platform/access/access";
import { browse, type Listed, type ListQuery } from "@/platform/lists/browse";
import { announce } from "@/platform/records/changes";
import { config } from "@/platform/runtime/config";
import { db, type Prisma, type Row, transaction } from "@/platform/db/client";
import { byText, byValue } from "@/platform/lists/groupings";
import { translator } from "@/platform/language/i18n";
import { email, parseId, text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { type RateLimit, spendAttempt } from "@/platform/access/rate-limit";
import { refuse } from "@/platform/errors/refusal";
import { clientAddress } from "@/platform/http/request-context";
import { blocksOfType } from "@/modules/website/documents/document";
import {
  fieldName,
  type FormField,
  formShape,
  HONEYPOT,
  isAsked,
  optionsOf,
} from "@/modules/website/documents/form-fields";
import { liveDocument } from "@/modules/website/pages/present";
import { findLivePages } from "@/modules/website/pages/visibility";

const PER_CLIENT: RateLimit = { name: "form", attempts: 10, minutes: 15 };

export type Answer = { label: string; value: string };

function answerSchema(field: FormField): z.ZodType<string | undefined> {
  const [first = "", ...others] = optionsOf(field);
  const schemas = {
    short: text(300),
    long: text(5000),
    phone: text(40),
    email,
    choice: z.enum([first, ...others]),
    checkbox: z.string().transform(() => "✓"),
  };
  const schema: z.ZodType<string> = schemas[field.input];
  return z.preprocess(
    (value) => String(value ?? "").trim() || undefined,
    field.required && isAsked(field) ? schema : schema.optional(),
  );
}

/** Checks the answers against the form as it is published, stores them and tells staff. Gives the form's thanks. */
export async function submitForm(visit: Visit, entries: Record<string, string>): Promise<string> {
  const [page] = await findLivePages(visit, { where: { id: parseId(entries.page) ?? 0 } });
  const document = page && liveDocument(visit, page);
  const form = document && blocksOfType(document.content, "form").find(({ id }) => id === entries.block);
  if (!page || !document || !form) refuse("FORM_GONE");
  const thanks = form.thanks || translator(visit.language)("blocks.samples.form_thanks");
  // A spam robot gets the usual thanks, so that it cannot tell that it was caught.
  if (entries[HONEYPOT]) return thanks;
  if (entries.shape !== formShape(form.fields)) refuse("FORM_CHANGED");
  const given = parseInput(
    z.object(Object.fromEntries(form.fields.map((field, index) => [fieldName(index), answerSchema(field)]))),
    entries,
  );
  await spendAttempt(PER_CLIENT, clientAddress());

  const answers = form.fields.map(({ label }, index) => ({ label, value: given[fieldName(index)] ?? "" }));
  const data = {
    pageId: page.id,
    form: form.heading || document.root.props.title,
    email: answers[form.fields.findIndex(({ input }) => input === "email")]?.value ?? "",
    answers,
    summary: answers
      .map(({ value }) => value)
      .filter(Boolean)
      .join(" · "),
  };
  await transaction(async () => {
    const { id } = await db().submission.create({ data });
    await announce(visit.actor, { model: "submission", id, before: null, after: { form: data.form } });
    const { t } = await mailContext(visit.site);
    const body = [
      ...answers.map(({ label, value }) => `${label}\n${value || "–"}`),
      `${config().origin}/admin/enquiries/${id}`,
    ];
    for (const recipient of await staffAddresses(visit.site)) {
      await queueMail({
        recipient,
        subject: t("mail.enquiry.subject", { form: data.form, shop: visit.site.name }),
        text: body.join("\n\n"),
      });
    }
  });
  return thanks;
}

export async function getSubmission(
  actor: Actor,
  id: number,
): Promise<Row.Submission & { answers: Answer[] }> {
  authorize(actor, "enquiries");
  const row = (await db().submission.findUnique({ where: { id } })) ?? refuse("NOT_FOUND");
  return { ...row, answers: row.answers as Answer[] };
}

export function markSubmission(actor: Actor, id: number, isHandled: boolean): Promise<void> {
  return transaction(async () => {
    const before = await getSubmission(actor, id);
    await db().submission.update({ where: { id }, data: { isHandled } });
    await announce(actor, {
      model: "submission",
      id,
      before: { isHandled: before.isHandled },
      after: { isHandled },
    });
  });
}

export function deleteSubmission(actor: Actor, id: number): Promise<void> {
  return transaction(async () => {
    const { form } = await getSubmission(actor, id);
    await db().submission.delete({ where: { id } });
    await announce(actor, { model: "submission", id, before: { form }, after: null });
  });
}

export function browseSubmissions(actor: Actor, query: ListQuery): Promise<Listed<Row.Submission>> {
  authorize(actor, "enquiries");
  return browse<Prisma.SubmissionWhereInput, Row.Submission>(query, {
    sorts: { created: "createdAt", form: "form" },
    defaultSort: "-created",
    search: (word) => ({ OR: [{ summary: word }, { form: word }] }),
    filters: { status: { open: { isHandled: false }, handled: { isHandled: true } } },
    date: "createdAt",
    grouping: {
      table: "Submission",
      by: { status: byValue("isHandled", { open: false, handled: true }), form: byText("form") },
    },
    count: (where) => db().submission.count({ where }),
    find: (args) => db().submission.findMany(args),
  });
}
