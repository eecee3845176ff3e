import type { Listener } from "@/platform/addons/events";
import { remembered } from "@/platform/cache/memo";
import { chunks, eachDespiteFailures } from "@/platform/values/collections";
import { db, Prisma, type Row } from "@/platform/db/client";
import { enqueueAll, type Job } from "@/platform/jobs/queue";
import { randomToken } from "@/platform/access/secrets";
import { availableKind, tableSql } from "@/platform/records/registry";
import { unlessRefused } from "@/platform/errors/refusal";
import { fireRule, RULE_ACTOR, type RuleEvent } from "./fire";
import { automationRules } from "./rules";
import { ruleModels } from "./subjects";

const EVENTS_PER_JOB = 100;
const DUE_AT_ONCE = 500;
const KEPT_FOR_DAYS = 90;
const ACTIONS = { created: "created", changed: "updated" } as Record<string, string>;

export const runRules: Job<{ ruleId: number; events: RuleEvent[] }> = {
  name: "run_rules",
  isBulk: true,
  async run({ ruleId, events }) {
    const row = await db().automationRule.findUnique({ where: { id: ruleId } });
    if (row) await eachDespiteFailures(events, (event) => fireRule(automationRules.fromRow(row), event));
  },
};

/** Only queues. The rule runs after the commit, where nothing that it does can break the save. */
export const queueRules: Listener = async (events, actor) => {
  const models = ruleModels().filter((model) => events.some(({ name }) => name.startsWith(`${model}.`)));
  if (models.length === 0 || (actor.kind === "system" && actor.name.startsWith(RULE_ACTOR))) return;
  const rules = await remembered(`rules ${models.join()}`, () =>
    db().automationRule.findMany({
      where: { active: true, model: { in: models }, trigger: { not: "timed" } },
      select: { id: true, model: true, trigger: true },
    }),
  );
  const jobs = rules.flatMap(({ id: ruleId, model, trigger }) => {
    const heard = events.filter(({ name }) => name === `${model}.${ACTIONS[trigger]}`);
    return chunks(
      heard.map(({ id, before, after }) => ({
        id,
        before,
        after,
        key: randomToken(),
        action: ACTIONS[trigger] as RuleEvent["action"],
      })),
      EVENTS_PER_JOB,
    ).map((some) => ({ ruleId, events: some }));
  });
  await enqueueAll(runRules, jobs);
};

/** What fell due before the rule was last saved is left alone, so switching one on does not mail the whole past. */
async function dueRecords({
  id,
  model,
  dateField,
  minutes,
  updatedAt,
}: Row.AutomationRule): Promise<{ id: number; key: string }[]> {
  const kind = await unlessRefused(availableKind(model));
  if (!kind?.automation?.dates.includes(dateField)) return [];
  const date = Prisma.raw(`r."${dateField}"`);
  const key = Prisma.sql`r.id || ' ' || extract(epoch FROM ${date})`;
  // A changed date makes the rule due again. A rule on updatedAt runs only once, since its own write changes that date.
  const hasActed = dateField === "updatedAt" ? Prisma.sql`outcome = 'done'` : Prisma.sql`false`;
  const delay = minutes * 60_000;
  const earliest = Math.max(updatedAt.getTime(), Date.now() - (KEPT_FOR_DAYS - 1) * 86_400_000);
  const from = new Date(earliest - delay);
  const to = new Date(Date.now() - delay);
  return db().$queryRaw`
    SELECT r.id, ${key} AS key FROM ${tableSql(kind)} r WHERE ${date} BETWEEN ${from} AND ${to}
    AND NOT EXISTS (SELECT FROM "AutomationRun" WHERE "ruleId" = ${id} AND "recordId" = r.id AND ("eventKey" = ${key} OR ${hasActed})) ORDER BY ${date} LIMIT ${DUE_AT_ONCE}`;
}

export const runTimedRules: Job<void> = {
  name: "run_timed_rules",
  schedule: "* * * * *",
  async run() {
    const rules = await db().automationRule.findMany({ where: { active: true, trigger: "timed" } });
    await eachDespiteFailures(rules, async (row) =>
      eachDespiteFailures(await dueRecords(row), (due) =>
        fireRule(automationRules.fromRow(row), { ...due, action: "timed", before: {}, after: {} }),
      ),
    );
    await db().automationRun.deleteMany({
      where: { createdAt: { lt: new Date(Date.now() - KEPT_FOR_DAYS * 86_400_000) } },
    });
  },
};
