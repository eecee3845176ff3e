"use server";

import { refresh } from "next/cache";
import { goTo } from "@/app/_lib/go-to";
import { getTranslations } from "next-intl/server";
import { entriesUnder, submit } from "@/app/_lib/attempt";
import { endSession } from "@/app/_lib/auth";
import { currentActor, sessionToken } from "@/app/_lib/session";
import type { PlainFormState as State } from "@/components/ui/plain-form";
import { eraseOwnData } from "@/modules/office/accounts/personal-data";
import { changePassword, requestEmailChange, updateProfile } from "@/modules/office/accounts/profile";
import { editOwnAddresses } from "@/modules/buyers/customers/address-book";

export async function saveProfile(_previous: State | null, form: FormData): Promise<State> {
  return submit(form, async (entries) => {
    await updateProfile(await currentActor(), entries);
    refresh();
    return (await getTranslations("account"))("profileSaved");
  });
}

export async function savePassword(_previous: State | null, form: FormData): Promise<State> {
  return submit(form, async (entries) => {
    await changePassword(await currentActor(), await sessionToken(), entries);
    return (await getTranslations("account"))("passwordSaved");
  });
}

export async function askForNewEmail(_previous: State | null, form: FormData): Promise<State> {
  return submit(form, async (entries) => {
    await requestEmailChange(await currentActor(), entries);
    return (await getTranslations("account"))("emailSent", { email: entries.email ?? "" });
  });
}

export async function editAddresses(_previous: State | null, form: FormData): Promise<State> {
  const state = await submit(form, async (entries) => {
    await editOwnAddresses(await currentActor(), { ...entries, address: entriesUnder(entries, "address") });
    return undefined;
  });
  refresh();
  if (state.failure) return state;
  goTo("/my/addresses");
}

export async function deleteAccount(_previous: State | null, form: FormData): Promise<State> {
  const state = await submit(
    form,
    async ({ currentPassword }) => void (await eraseOwnData(await currentActor(), currentPassword)),
  );
  if (state.failure) return state;
  await endSession();
  goTo("/login?deleted=1");
}
