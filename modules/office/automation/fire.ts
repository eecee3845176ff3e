import { z } from "zod";
import { type Actor, systemActor } from "@/platform/access/access";
import type { ShopEvent } from "@/platform/addons/manifest";
import { db, type Prisma, rehearse, type Row, transaction, withSavepoint } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { id } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import type { Stored } from "@/platform/records/records";
import { isRefusal, type Problem, refuse, unlessRefused } from "@/platform/errors/refusal";
import { type ActionResult, performAction } from "./actions";
import { comparable, isMet, type RecordValues, type Situation } from "./condition";
import { automationRules } from "./rules";
import type { AutomationFields } from "./shapes";
import { loadSubject } from "./subjects";

/** What a rule writes is marked with this, and sets off no rule. */
export const RULE_ACTOR = "Rule: ";
/** Stops a loop in which a rule's webhook makes another system write the record again. */
const MAX_PER_RECORD_IN_AN_HOUR = 20;

export type RuleEvent = Pick<ShopEvent, "id" | "before" | "after"> & {
  key: string;
  action: "created" | "updated" | "timed";
};

export interface RuleOutcome {
  outcome: "done" | "skipped" | "failed";
  detail: { results?: ActionResult[]; problem?: Problem };
}

/** The record as it is now, with the fields of the event as they were then. */
function situationOf(model: string, values: RecordValues, { action, before, after }: RuleEvent): Situation {
  const was = comparable(model, before);
  const became = comparable(model, after);
  const now = { ...values, ...became };
  const blank = Object.fromEntries(Object.keys(now).map((name) => [name, null]));
  return {
    new: now,
    old: action === "created" ? blank : { ...now, ...was },
    changed: Object.keys(became),
    inserting: action === "created",
    updating: action === "updated",
  };
}

async function checkNotTooOften(ruleId: number, recordId: number): Promise<void> {
  const recent = {
    ruleId,
    recordId,
    outcome: "done",
    createdAt: { gt: new Date(Date.now() - 3_600_000) },
  };
  if ((await db().automationRun.count({ where: recent })) >= MAX_PER_RECORD_IN_AN_HOUR)
    refuse("RULE_TOO_OFTEN", undefined, { max: MAX_PER_RECORD_IN_AN_HOUR });
}

/** All of a rule's actions happen, or none does. */
async function apply(rule: Stored<AutomationFields>, event: RuleEvent): Promise<RuleOutcome> {
  const actor = systemActor(RULE_ACTOR + rule.name);
  try {
    return await withSavepoint(async () => {
      const found = await unlessRefused(loadSubject(actor, rule.model, event.id));
      const subject = found && { ...found, values: comparable(rule.model, found.values) };
      if (!subject || !isMet(rule, situationOf(rule.model, subject.values, event)))
        return { outcome: "skipped", detail: {} };
      await checkNotTooOften(rule.id, event.id);
      const results: ActionResult[] = [];
      // Set fields first. Other writers lock a record before its thread, and the opposite order can deadlock.
      for (const action of rule.actions.toSorted(
        (a, b) => Number(b.type === "set") - Number(a.type === "set"),
      ))
        results.push(await performAction({ actor, rule, recordId: event.id, subject }, action));
      return { outcome: "done", detail: { results } };
    });
  } catch (error) {
    // A fault of the moment, such as a lost connection, is left to the job's retries.
    if (!isRefusal(error)) throw error;
    return { outcome: "failed", detail: { problem: error.problems[0] } };
  }
}

/** The log entry commits with the actions, so a job that runs twice does them once. */
export function fireRule(rule: Stored<AutomationFields>, event: RuleEvent): Promise<void> {
  const run = { ruleId: rule.id, eventKey: event.key };
  return transaction(async () => {
    await lockName(`rule ${rule.id} ${event.id}`);
    if (
      (await db().automationRun.count({ where: run })) ||
      !(await db().automationRule.count({ where: { id: rule.id, active: true } }))
    )
      return;
    const { outcome, detail } = await apply(rule, event);
    await db().automationRun.create({
      data: { ...run, recordId: event.id, outcome, detail: detail as Prisma.InputJsonObject },
    });
  });
}

export const trialInput = z.strictObject({ recordId: z.coerce.number().pipe(id) });

/** A trial run: runs a rule on a record as if all its fields had just been set, then rolls back. */
export async function tryRule(actor: Actor, ruleId: number, input: unknown): Promise<RuleOutcome> {
  const rule = await automationRules.get(actor, ruleId);
  const { recordId } = parseInput(trialInput, input);
  const { values } = await loadSubject(actor, rule.model, recordId);
  const blank = Object.fromEntries(Object.keys(values).map((name) => [name, null]));
  const changes = rule.trigger === "timed" ? { before: {}, after: {} } : { before: blank, after: values };
  return rehearse(() =>
    apply(rule, {
      id: recordId,
      key: "",
      action: rule.trigger === "changed" ? "updated" : rule.trigger,
      ...changes,
    }),
  );
}

export type RuleRun = RuleOutcome & Pick<Row.AutomationRun, "id" | "recordId" | "createdAt">;

/** The last fifty times that its condition held, or that it failed. */
export async function ruleLog(actor: Actor, ruleId: number): Promise<RuleRun[]> {
  await automationRules.get(actor, ruleId);
  const rows = await db().automationRun.findMany({
    where: { ruleId, outcome: { not: "skipped" } },
    omit: { eventKey: true, ruleId: true },
    orderBy: { id: "desc" },
    take: 50,
  });
  return rows as RuleRun[];
}
