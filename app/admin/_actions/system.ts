"use server";

import type { Outcome } from "@/components/ui/failure";
import { setDeveloperMode } from "@/modules/setup/system/health";
import { discardJob, retryJob } from "@/modules/setup/system/jobs";
import { writeAs } from "../_lib/staff";

export async function runJobAgain(id: string): Promise<Outcome<void>> {
  return writeAs("settings", (actor) => retryJob(actor, String(id)));
}

export async function dropJob(id: string): Promise<Outcome<void>> {
  return writeAs("settings", (actor) => discardJob(actor, String(id)));
}

export async function switchDeveloperMode(isOn: boolean): Promise<Outcome<void>> {
  return writeAs("settings", (actor) => setDeveloperMode(actor, isOn === true));
}
