import { z } from "zod";
import type { TemplateValues } from "@/modules/base/mail/built-in-templates";
import { mailTemplate } from "@/modules/base/mail/templates";
import { mailContext } from "@/modules/base/mail/context";
import type { Debtor } from "@/modules/base/sites/account-credit";
import { loadShop } from "@/modules/base/sites/shop";
import { type Actor, authorize } from "@/platform/access/access";
import { emailOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import { type Contact, contactOf, type NamedDebtor } from "./debtor";
import { periodQuery } from "./period";
import { getStatement } from "./statement";
import { periodText, statementRows } from "./statement-text";

export const statementMailInput = z.strictObject({
  ...periodQuery.shape,
  email: emailOrBlank.optional().describe("By default, the debtor's own address"),
});

export async function mailDebtor(
  template: "reminder" | "statement",
  debtor: NamedDebtor,
  { email, site, language }: Contact,
  write: (context: Awaited<ReturnType<typeof mailContext>>) => TemplateValues,
): Promise<{ email: string }> {
  if (!email) refuse("DEBTOR_HAS_NO_EMAIL", undefined, { name: debtor.name });
  const context = await mailContext(site, language);
  const values = {
    name: debtor.name,
    url: `${context.origin}/my/statement`,
    payment: (await loadShop()).bankInstructions,
    ...write(context),
  };
  const about = debtor.kind === "customer" ? { model: debtor.kind, id: debtor.id } : undefined;
  await mailTemplate(template, { site, language, values }, { recipient: email, about });
  return { email };
}

export async function mailStatement(
  actor: Actor,
  debtor: Debtor,
  input: unknown = {},
): Promise<{ email: string }> {
  authorize(actor, "orders");
  const { email, ...period } = parseInput(statementMailInput, input);
  const statement = await getStatement(actor, debtor, period);
  const contact = await contactOf(debtor);
  return mailDebtor(
    "statement",
    statement.debtor,
    { ...contact, email: email || contact.email },
    ({ t, language }) => {
      const sections = statement.sections.map((section) =>
        statementRows(section, t, language)
          .map(({ date, text, amount, balance }) =>
            date
              ? `${date} · ${text} · ${amount} · ${t("statement.balance")} ${balance}`
              : `${text}: ${balance}`,
          )
          .join("\n"),
      );
      return {
        period: periodText(statement, t, language),
        lines: sections.join("\n\n") || t("statement.empty"),
      };
    },
  );
}
