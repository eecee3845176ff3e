"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { type ReactNode, useRef, useState, useTransition } from "react";
import { Button } from "@/components/ui/button";
import type { Failure, Outcome } from "@/components/ui/failure";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import type { Sheet } from "@/modules/goods/stock/input";
import { FailureNotice } from "../kit/failure-notice";
import { useTell } from "../kit/toasts";
import { useCall } from "../kit/use-call";
import { useLeaveGuard } from "../kit/use-leave-guard";
import { SheetEntry } from "./sheet-entry";
import { type PastedLine, type SheetLine, withOneMore, withPasted } from "./sheet-lines";
import { SheetRow } from "./sheet-row";
import { type PreviewAction, sheetToSend, useSheetPreview } from "./use-sheet-preview";

export interface StockSheetProps {
  kind: Sheet["kind"];
  initial: SheetLine[];
  /** Where to go once it is booked. */
  back: string;
  readPasted: (text: string) => Promise<Outcome<PastedLine[]>>;
  preview: PreviewAction;
  save: (key: string, sheet: object) => Promise<Outcome<number>>;
}

/** How many failing lines the notice names. Each also says so in its own row. */
const NAMED_LINES = 12;

/** A delivery or a count. Nothing moves until all of it is booked. */
export function StockSheet({ kind, initial, back, readPasted, preview, save }: StockSheetProps): ReactNode {
  const t = useTranslations("admin.stock");
  const router = useRouter();
  const tell = useTell();
  const call = useCall();
  const codeRef = useRef<HTMLInputElement>(null);
  // An idempotency key, so that the sheet is booked only once. randomUUID is unavailable without HTTPS.
  const [key] = useState(() => crypto.getRandomValues(new Uint32Array(4)).join("-"));
  const [lines, setLines] = useState(initial);
  const [reason, setReason] = useState("");
  const [refusal, setRefusal] = useState<Failure | null>(null);
  const [isSaving, startSaving] = useTransition();
  const { results, failure: previewFailure, isCurrent } = useSheetPreview(kind, lines, preview);
  const failing = lines.filter(({ number }) => results.get(number)?.problem);
  const failure = refusal ?? previewFailure;
  const isUntouched = lines.every(
    (line) => initial.some(({ number }) => number === line.number) && !line.quantity,
  );
  useLeaveGuard(!isUntouched && !isSaving);

  function edit(change: (current: SheetLine[]) => SheetLine[]): void {
    setRefusal(null);
    setLines(change);
  }

  async function paste(text: string): Promise<void> {
    const outcome = await call(() => readPasted(text));
    if (outcome.failure) setRefusal(outcome.failure);
    else edit((current) => withPasted(current, outcome.value));
  }

  function book(): void {
    startSaving(async () => {
      const outcome = await call(() => save(key, { ...sheetToSend(kind, lines), reason }));
      if (outcome.failure) {
        setRefusal(outcome.failure);
        // A new list is previewed again, which shows the lines that have gone wrong meanwhile.
        return setLines((current) => [...current]);
      }
      tell(t("booked", { count: outcome.value }));
      startSaving(() => router.replace(back));
    });
  }

  return (
    <div className="max-w-4xl space-y-4">
      <Panel>
        <SheetEntry
          codeRef={codeRef}
          startsFocused={initial.length === 0}
          onItem={(item) => edit((current) => withOneMore(current, item))}
          onPaste={(text) => void paste(text)}
        />
      </Panel>
      {failure && <FailureNotice failure={failure} />}
      {failing.length > 0 && !isUntouched && (
        <Notice tone="danger">
          <p>
            {t("failing", {
              count: failing.length,
              numbers:
                failing
                  .slice(0, NAMED_LINES)
                  .map(({ number }) => number)
                  .join(", ") + (failing.length > NAMED_LINES ? ", …" : ""),
            })}
          </p>
          <Button
            tone="secondary"
            size="small"
            className="mt-2"
            disabled={!isCurrent}
            onClick={() => edit((current) => current.filter((line) => !failing.includes(line)))}
          >
            {t("removeFailing", { count: failing.length })}
          </Button>
        </Notice>
      )}
      {lines.length > 0 && (
        <Panel className="space-y-4">
          <ul aria-label={t("lines")} className="-mt-3 divide-y divide-line border-b border-line">
            {lines.map((line) => (
              <SheetRow
                key={line.number}
                line={line}
                result={results.get(line.number)}
                onQuantity={(quantity) =>
                  edit((current) => current.map((one) => (one === line ? { ...one, quantity } : one)))
                }
                onDone={() => codeRef.current?.focus()}
                onRemove={() => edit((current) => current.filter((one) => one !== line))}
              />
            ))}
          </ul>
          <div className="flex flex-wrap items-end gap-4">
            <Field label={t("reason")} className="min-w-56 flex-1">
              {(control) => (
                <input
                  {...control}
                  value={reason}
                  maxLength={500}
                  placeholder={t(`${kind}.example`)}
                  onChange={(event) => setReason(event.target.value)}
                />
              )}
            </Field>
            <Button disabled={isSaving || !isCurrent || failing.length > 0} onClick={book}>
              {t(`${kind}.book`)}
            </Button>
          </div>
        </Panel>
      )}
    </div>
  );
}
