"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { classes } from "@/components/ui/classes";
import type { Outcome } from "@/components/ui/failure";
import { Field } from "@/components/ui/field";
import { FileField } from "@/components/ui/file-field";
import { mentionsFor, withMention } from "@/components/ui/mentions";
import { useShownZone } from "@/components/ui/when";
import { ActionButton } from "../kit/action-button";

export interface ComposerProps {
  /** The customer's address, if the record has one. */
  party: string | null;
  awaitsAnswer: boolean;
  colleagues: { id: number; name: string }[];
  post(form: FormData): Promise<Outcome<unknown>>;
  plan(input: object): Promise<Outcome<unknown>>;
}

const MODES = ["answer", "note", "activity"] as const;

/** Rendered inside the record's own form, and forms cannot nest, so this has no form element. */
export function Composer({ party, awaitsAnswer, colleagues, post, plan }: ComposerProps): ReactNode {
  const timeZone = useShownZone();
  const t = useTranslations("admin.thread");
  const [mode, setMode] = useState<(typeof MODES)[number]>(party && awaitsAnswer ? "answer" : "note");
  const [text, setText] = useState("");
  const [activity, setActivity] = useState({ dueOn: "", userId: 0 });
  const files = useRef<HTMLInputElement>(null);
  const box = useRef<HTMLTextAreaElement>(null);
  const offered =
    mode === "note"
      ? mentionsFor(
          text,
          colleagues.map(({ name }) => name),
        )
      : [];

  async function send(): Promise<Outcome<unknown>> {
    const form = new FormData();
    form.set("kind", mode);
    form.set("text", text);
    for (const file of files.current?.files ?? []) form.append("files", file);
    const today = new Date().toLocaleDateString("sv", { timeZone });
    const outcome = await (mode === "activity"
      ? plan({ summary: text, dueOn: activity.dueOn || today, userId: activity.userId || null })
      : post(form));
    if (!outcome.failure) setText("");
    if (!outcome.failure && files.current) files.current.value = "";
    return outcome;
  }

  function mention(name: string): void {
    setText(withMention(text, name));
    box.current?.focus();
  }

  return (
    <div
      className={classes(
        "space-y-3 rounded-control p-3",
        mode === "note" ? "bg-caution-soft/50" : "bg-canvas",
      )}
    >
      <div className="flex flex-wrap gap-1">
        {MODES.filter((one) => party || one !== "answer").map((one) => (
          <Button
            key={one}
            type="button"
            size="small"
            tone={one === mode ? "secondary" : "quiet"}
            aria-pressed={one === mode}
            onClick={() => setMode(one)}
          >
            {t(`modes.${one}`)}
          </Button>
        ))}
      </div>
      <Field label={t(`labels.${mode}`, { party: party ?? "" })} className="wrap-anywhere">
        {(control) => (
          <textarea
            {...control}
            ref={box}
            rows={mode === "activity" ? 1 : 3}
            value={text}
            onChange={({ target }) => setText(target.value)}
            className={`${control.className} block py-2`}
          />
        )}
      </Field>
      <div className="flex flex-wrap gap-1 empty:hidden">
        {offered.map((name) => (
          <Button key={name} type="button" size="small" tone="secondary" onClick={() => mention(name)}>
            @{name}
          </Button>
        ))}
      </div>
      <div className="flex flex-wrap items-end justify-between gap-3">
        {mode === "activity" ? (
          <div className="flex flex-wrap gap-3">
            <Field label={t("dueOn")}>
              {(control) => (
                <input
                  {...control}
                  type="date"
                  value={activity.dueOn}
                  onChange={({ target }) => setActivity({ ...activity, dueOn: target.value })}
                />
              )}
            </Field>
            <Field label={t("for")}>
              {(control) => (
                <select
                  {...control}
                  value={activity.userId}
                  onChange={({ target }) => setActivity({ ...activity, userId: Number(target.value) })}
                >
                  {[{ id: 0, name: t("anyone") }, ...colleagues].map(({ id, name }) => (
                    <option key={id} value={id}>
                      {name}
                    </option>
                  ))}
                </select>
              )}
            </Field>
          </div>
        ) : (
          <FileField ref={files} label={t("attach")} tooBig={(megabytes) => t("tooBig", { megabytes })} />
        )}
        <ActionButton
          label={t(`submits.${mode}`)}
          tone={mode === "answer" ? "primary" : "secondary"}
          action={send}
        />
      </div>
    </div>
  );
}
