"use client";

import { type ReactNode, useActionState } from "react";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import type { FormAction } from "@/components/ui/failure";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import type { PlainFormState } from "@/components/ui/plain-form";
import { useEntries } from "@/components/ui/use-entries";
import { TextArea } from "@/components/ui/text-area";

export interface ReturnFormProps {
  action: FormAction<PlainFormState>;
  token: string;
  lines: { id: number; name: string; limit: string }[];
  /** Given by the server, so that other pages need not carry these words. */
  words: Record<"ask" | "hint" | "reason" | "send", string>;
}

/** Folded away until it is wanted, and open again after a refusal, with or without scripts. */
export function ReturnForm({ action, token, lines, words }: ReturnFormProps): ReactNode {
  const [state, send, isSending] = useActionState(action, null);
  const refused = state?.failure ? state : null;
  const form = useEntries({}, refused);
  const names = ["reason", ...lines.map((_, index) => `lines.${index}.quantity`)];
  const isBesideField = names.some((name) => refused?.failure.fields[name]);
  return (
    <Disclosure label={words.ask} open={refused !== null}>
      <form
        action={send}
        onSubmit={(event) => isSending && event.preventDefault()}
        noValidate
        className="space-y-4"
      >
        <input type="hidden" name="order" value={token} />
        <p className="text-sm text-muted">{words.hint}</p>
        {lines.map(({ id, name, limit }, index) => (
          <Field key={id} label={name} hint={limit} error={form.error(`lines.${index}.quantity`)}>
            {(control) => (
              <>
                <input type="hidden" name="lineId" value={id} />
                <input
                  {...control}
                  {...form.input(`lines.${index}.quantity`)}
                  inputMode="decimal"
                  autoComplete="off"
                  placeholder="0"
                  className={`${control.className} block max-w-32`}
                />
              </>
            )}
          </Field>
        ))}
        <Field label={words.reason} error={form.error("reason")}>
          {(control) => (
            <TextArea
              {...control}
              {...form.input("reason")}
              rows={3}
              required
              className={`${control.className} block py-2`}
            />
          )}
        </Field>
        {refused && !isBesideField && !isSending && <Notice tone="danger">{refused.failure.message}</Notice>}
        <Button aria-disabled={isSending}>{words.send}</Button>
      </form>
    </Disclosure>
  );
}
