"use server";

import { sessionToken } from "@/app/_lib/session";
import type { Outcome } from "@/components/ui/failure";
import { changePassword, updateProfile } from "@/modules/office/accounts/profile";
import { disableOwnSecondFactor, enableSecondFactor } from "@/modules/office/accounts/second-factor";
import { writeAs } from "../_lib/staff";

export async function saveOwnName(input: object): Promise<Outcome<void>> {
  return writeAs("staff", (actor) => updateProfile(actor, input));
}

export async function saveOwnPassword(input: object): Promise<Outcome<void>> {
  return writeAs("staff", async (actor) => changePassword(actor, await sessionToken(), input));
}

export async function turnOnSecondFactor(input: object): Promise<Outcome<string[]>> {
  return writeAs("staff", async (actor) => enableSecondFactor(actor, await sessionToken(), input));
}

export async function turnOffSecondFactor(input: { currentPassword?: string }): Promise<Outcome<void>> {
  return writeAs("staff", (actor) => disableOwnSecondFactor(actor, input?.currentPassword));
}
