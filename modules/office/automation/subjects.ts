import type { Actor } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { refuse, unlessRefused } from "@/platform/errors/refusal";
import type { RuleSubject, KindAutomation } from "@/platform/records/kind";
import { knownKinds, kindNamed, availableKind, tableSql } from "@/platform/records/registry";

/** The names of the kinds of record that a rule can be about. */
export function ruleModels(): string[] {
  return knownKinds().flatMap(({ name, automation }) => (automation ? [name] : []));
}

export function automationOf(model: string): KindAutomation {
  return kindNamed(model).automation ?? refuse("NOT_FOUND");
}

export async function loadSubject(actor: Actor, model: string, id: number): Promise<RuleSubject> {
  const { automation, get, conversation } = await availableKind(model);
  if (automation?.load) return automation.load(actor, id);
  const record = (await get?.(actor, id)) ?? refuse("NOT_FOUND");
  return { values: { ...record }, topic: conversation && { model, id } };
}

export async function updateSubject(actor: Actor, model: string, id: number, patch: object): Promise<void> {
  await kindNamed(model).update?.(actor, id, patch);
}

/** A few of the newest records, to try a rule on. */
export async function recentSubjects(actor: Actor, model: string): Promise<{ id: number; title: string }[]> {
  const kind = await unlessRefused(availableKind(model));
  if (!kind) return [];
  const newest = await db().$queryRaw<
    { id: number }[]
  >`SELECT id FROM ${tableSql(kind)} ORDER BY id DESC LIMIT 8`;
  const subjects = [];
  for (const { id } of newest) {
    const { values = {}, title } = (await unlessRefused(loadSubject(actor, model, id))) ?? {};
    subjects.push({
      id,
      title: String(title || values.number || values.name || values.title || values.form || `#${id}`),
    });
  }
  return subjects;
}
