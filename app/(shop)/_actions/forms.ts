"use server";

import { refresh } from "next/cache";
import { submit } from "@/app/_lib/attempt";
import { currentVisit } from "@/app/_lib/visit";
import type { PlainFormState } from "@/components/ui/plain-form";
import { submitForm } from "@/modules/website/forms/forms";

export async function sendForm(_previous: PlainFormState | null, form: FormData): Promise<PlainFormState> {
  const state = await submit(form, async (entries) => submitForm(await currentVisit(), entries));
  if (state.failure?.code === "FORM_CHANGED") refresh();
  return state;
}
