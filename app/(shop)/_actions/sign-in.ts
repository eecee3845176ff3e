"use server";

import { goTo } from "@/app/_lib/go-to";
import { getTranslations } from "next-intl/server";
import { formText, submit } from "@/app/_lib/attempt";
import { beginSingleSignOn, bringCartAlong, endSession, signInWith } from "@/app/_lib/auth";
import { sessionToken } from "@/app/_lib/session";
import type { PlainFormState as State } from "@/components/ui/plain-form";
import { withQuery } from "@/components/ui/query";
import { requestPasswordReset, requestSignUp } from "@/modules/office/accounts/link-mail";
import { redeemLink } from "@/modules/office/accounts/redeem";
import { giveSecondFactor } from "@/modules/office/accounts/second-factor";
import { localPath } from "@/platform/http/local-path";
import { destinationAfterSignIn } from "../_lib/destination";

async function thenGoOn(
  form: FormData,
  work: (entries: Record<string, string>) => Promise<unknown>,
): Promise<State> {
  const state = await submit(form, async (entries) => void (await work(entries)));
  if (state.failure) return state;
  goTo(await destinationAfterSignIn(formText(form, "next")));
}

export async function signIn(_previous: State | null, form: FormData): Promise<State> {
  return thenGoOn(form, signInWith);
}

export async function giveCode(_previous: State | null, form: FormData): Promise<State> {
  return thenGoOn(form, async (entries) => {
    await giveSecondFactor(await sessionToken(), entries);
    await bringCartAlong(await sessionToken());
  });
}

export async function followLink(_previous: State | null, form: FormData): Promise<State> {
  return thenGoOn(form, async ({ token = "", ...entries }) => {
    const credentials = await redeemLink(token, entries);
    if (credentials) await signInWith(credentials);
  });
}

export async function signInElsewhere(form: FormData): Promise<void> {
  const returnTo = withQuery("/login", { next: localPath(formText(form, "next")) });
  goTo(await beginSingleSignOn(returnTo).catch(() => "/login?error=provider"));
}

export async function signUp(_previous: State | null, form: FormData): Promise<State> {
  return submit(form, async (entries) => {
    await requestSignUp(entries);
    return (await getTranslations("account"))("signUpSent", { email: entries.email ?? "" });
  });
}

export async function askForReset(_previous: State | null, form: FormData): Promise<State> {
  return submit(form, async (entries) => {
    await requestPasswordReset(entries);
    return (await getTranslations("account"))("resetSent", { email: entries.email ?? "" });
  });
}

export async function signOut(): Promise<void> {
  await endSession();
  goTo("/");
}
