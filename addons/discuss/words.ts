import type { AddonText } from "@/kit";
import type en from "./messages/en.json";

export type Words = (typeof en)["admin"];
export type ChatWords = (typeof en)["chat"];

/** The branches of the catalogue that go to the browser. Their placeholders are filled on the server alone. */
export function wordsOf<Branch extends "admin" | "chat">(t: AddonText, branch: Branch): (typeof en)[Branch] {
  return (t as unknown as AddonText<typeof en>).raw(branch);
}
