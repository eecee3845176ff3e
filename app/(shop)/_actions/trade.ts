"use server";

import { getTranslations } from "next-intl/server";
import { refresh } from "next/cache";
import { entriesUnder, submit } from "@/app/_lib/attempt";
import { goTo } from "@/app/_lib/go-to";
import { currentVisit } from "@/app/_lib/visit";
import type { PlainFormState } from "@/components/ui/plain-form";
import type { Entries } from "@/components/ui/use-entries";
import { applyForAccount } from "@/modules/office/accounts/applications";
import { answerInvite, editTeam, inviteColleague } from "@/modules/office/accounts/team";
import { removeFromList, saveCartAsList, setWished } from "@/modules/selling/buying/lists";
import { requestStockAlert } from "@/modules/selling/buying/stock-alerts";
import type { Visit } from "@/modules/storefront/visits/visit";
import { decideOrder } from "@/modules/selling/orders/approval";
import { beginQuoteCheckout, declineOwnQuote, requestQuote } from "@/modules/selling/quotes/buyer";
import type { QuoteRecord } from "@/modules/selling/quotes/record";
import { writeReview } from "@/modules/storefront/reviews/reviews";
import { plainNumber } from "@/platform/language/format";
import { parseId } from "@/platform/input/fields";

type State = PlainFormState;

/** `work` may return a message to show, or a path to redirect to. */
async function act(
  form: FormData,
  work: (visit: Visit, entries: Entries, id: number) => Promise<unknown>,
  then: { say?: string; goTo?: (result: never) => string } = {},
): Promise<State> {
  let result: unknown;
  const state = await submit(form, async (entries) => {
    result = await work(await currentVisit(), entries, parseId(entries.id) ?? 0);
    return then.say;
  });
  if (state.failure) return state;
  refresh();
  return then.goTo ? goTo(then.goTo(result as never)) : state;
}

export async function wish(_previous: State | null, form: FormData): Promise<State> {
  return act(form, (visit, { wanted }, id) => setWished(visit, id, Boolean(wanted)));
}

export async function saveList(_previous: State | null, form: FormData): Promise<State> {
  return act(form, saveCartAsList, { goTo: (id: number) => `/my/lists/${id}` });
}

export async function trimList(_previous: State | null, form: FormData): Promise<State> {
  return act(
    form,
    ({ actor }, { variantId }, id) => removeFromList(actor, id, parseId(variantId)),
    form.has("variantId") ? {} : { goTo: () => "/my/lists" },
  );
}

export async function askForStockAlert(_previous: State | null, form: FormData): Promise<State> {
  return act(form, requestStockAlert, { say: (await getTranslations("product"))("alertSet") });
}

export async function sendReview(_previous: State | null, form: FormData): Promise<State> {
  return act(form, ({ actor }, entries) => writeReview(actor, entries), {
    say: (await getTranslations("reviews"))("thanks"),
  });
}

export async function applyForTrade(_previous: State | null, form: FormData): Promise<State> {
  return act(
    form,
    (visit, entries) => applyForAccount(visit, { ...entries, address: entriesUnder(entries, "address") }),
    { say: (await getTranslations("company"))("applied") },
  );
}

export async function invite(_previous: State | null, form: FormData): Promise<State> {
  return act(form, inviteColleague, { say: (await getTranslations("company"))("invited") });
}

export async function replyToInvite(_previous: State | null, form: FormData): Promise<State> {
  return act(form, ({ actor }, { yes }, id) => answerInvite(actor, id, Boolean(yes)));
}

export async function changeTeam(_previous: State | null, form: FormData): Promise<State> {
  const say = form.has("approvalAbove") ? (await getTranslations("company"))("thresholdSaved") : undefined;
  return act(
    form,
    ({ actor, language }, entries) =>
      editTeam(actor, { ...entries, approvalAbove: plainNumber(entries.approvalAbove ?? "", language) }),
    { say },
  );
}

export async function decideOnOrder(_previous: State | null, form: FormData): Promise<State> {
  return act(form, ({ actor }, { yes }, id) => decideOrder(actor, id, Boolean(yes)));
}

export async function askForQuote(_previous: State | null, form: FormData): Promise<State> {
  return act(form, requestQuote, { goTo: ({ id }: QuoteRecord) => `/my/quotes/${id}` });
}

export async function acceptQuote(_previous: State | null, form: FormData): Promise<State> {
  return act(form, (visit, _, id) => beginQuoteCheckout(visit, id), {
    goTo: () => `/shop/checkout?quote=${parseId(form.get("id"))}`,
  });
}

export async function declineQuote(_previous: State | null, form: FormData): Promise<State> {
  return act(form, (visit, _, id) => declineOwnQuote(visit, id));
}
