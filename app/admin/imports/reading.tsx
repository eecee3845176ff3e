import type { ReactNode } from "react";
import { ReadingForm, type TableKind } from "@/components/admin/imports/reading-form";
import { Disclosure } from "@/components/ui/disclosure";
import { Panel } from "@/components/ui/panel";
import { columnsOf } from "@/modules/transfer/imports/columns";
import { FORMATS } from "@/modules/transfer/imports/formats/known-formats";
import { guessColumns, MAPPABLE_FIELDS, MAPPABLE_KINDS } from "@/modules/transfer/imports/mapping";
import type { RunRecord } from "@/modules/transfer/imports/run-record";
import type { FileColumn } from "@/modules/transfer/imports/types";
import { previewImport } from "../_actions/integrations";
import type { Screen } from "../_lib/admin-page";
import { fieldLabel } from "./report";

interface ReadingProps {
  screen: Screen;
  run: RunRecord;
}

/** The kind that the file was read as keeps its columns. For the others they are guessed from the examples. */
function tableKinds({ t }: Screen, columns: FileColumn[], readAs: string): TableKind[] {
  const sample = columnsOf({
    headings: columns.map(({ heading }) => heading),
    rows: [{ cells: columns.map(({ example }) => example) }],
  });
  return MAPPABLE_KINDS.map((kind) => ({
    value: kind,
    label: t(`imports.kinds.${kind}`),
    columns: kind === readAs ? columns : guessColumns(sample, kind),
    fields: MAPPABLE_FIELDS[kind].map((value) => {
      const own = `imports.ruleFields.${value}` as never;
      return { value, label: kind === "pricelists" && t.has(own) ? t(own) : fieldLabel(t, value) };
    }),
  }));
}

export function RunReadingForm({ screen, run: { id, report, failure, options } }: ReadingProps): ReactNode {
  const columns = failure?.columns ?? report?.columns;
  const source = failure ? undefined : FORMATS.find(({ name }) => name === report?.format)?.source;
  const kind = source ? "" : (failure?.kind ?? report?.kind ?? "products");
  return (
    <ReadingForm
      key={JSON.stringify(options)}
      kinds={columns ? tableKinds(screen, columns, kind) : []}
      kind={kind}
      source={source}
      sheets={(failure?.sheets ?? report?.sheets)?.map(({ name }) => name) ?? []}
      options={options}
      preview={previewImport.bind(null, id)}
    />
  );
}

/** Under a preview. It is open from the start if a guess left a column out. */
export function Reading({ screen, run }: ReadingProps): ReactNode {
  const { t } = screen;
  const ignored = run.report?.columns.filter(({ field, example }) => !field && example) ?? [];
  const isGuessed = run.report?.format === run.report?.kind && !run.options.mapping;
  return (
    <Panel className="py-2 sm:py-2">
      <Disclosure label={t("imports.reading")} open={isGuessed && ignored.length > 0}>
        <div className="grid gap-4 pb-4">
          {ignored.length > 0 && (
            <p className="text-sm wrap-anywhere text-muted">
              {t("imports.ignored", { columns: ignored.map(({ heading }) => heading).join(", ") })}
            </p>
          )}
          <RunReadingForm screen={screen} run={run} />
        </div>
      </Disclosure>
    </Panel>
  );
}
