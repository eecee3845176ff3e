import { createTranslator } from "next-intl";
import { readJson } from "@/app/_lib/rest";
import { currentVisit, ensureCartToken } from "@/app/_lib/visit";
import { changeLine } from "@/modules/selling/cart/change";
import type { Correction } from "@/modules/goods/quantity/field";
import { errorResponse } from "@/platform/http/errors";
import { describeProblem, messagesFor } from "@/platform/language/i18n";
import { problemsOf } from "@/platform/logging/log";
import { Refusal } from "@/platform/errors/refusal";
import { readUpdate, updateResult } from "./_lib/update";

function warningFor(correction: Correction | null, locale: string): string {
  if (!correction) return "";
  const t = createTranslator({ locale, messages: messagesFor(locale), namespace: "quantity" });
  const { breach, limit, asked, given } = correction;
  return `${t("limitTitle")}: ${t(`breach.${breach}`, { limit })} ${t("changed", { asked, given })}`;
}

async function update(params: unknown): Promise<object> {
  const { target, edit, display } = readUpdate(params ?? {});
  const visit = await currentVisit();
  const outcome = await changeLine(visit, await ensureCartToken(visit), target, edit, "correct");
  return updateResult(outcome, warningFor(outcome.correction, visit.language), display);
}

function rpcError(error: unknown): object {
  const [problem] = problemsOf(error);
  const message = [problem.field, describeProblem(problem)].filter(Boolean).join(": ");
  const name = problem.code === "FAULT" ? "builtins.Exception" : "odoo.exceptions.UserError";
  const data = { name, message, arguments: [message], context: { code: problem.code }, debug: "" };
  return { code: 200, message: "Odoo Server Error", data };
}

/** Odoo's cart call. Another site's form cannot send JSON, so the content type also guards against forgery. */
export async function POST(request: Request): Promise<Response> {
  if (!/^application\/json(-rpc)?\s*(;|$)/i.test(request.headers.get("content-type") ?? "")) {
    return errorResponse(new Refusal({ code: "BAD_JSON" }));
  }
  try {
    const { body } = await readJson(request);
    const answer = await update(body.params).then(
      (result) => ({ result }),
      (error: unknown) => ({ error: rpcError(error) }),
    );
    return Response.json({ jsonrpc: "2.0", id: body.id ?? null, ...answer });
  } catch (error) {
    return errorResponse(error);
  }
}
