import { SqlImportForm } from "@/components/admin/imports/scheduled/sql-import-form";
import { ActionButton } from "@/components/admin/kit/action-button";
import { When } from "@/components/ui/when";
import { BLANK_SQL_IMPORT, SQL_IMPORT_KINDS } from "@/modules/transfer/imports/scheduled/fields";
import { formValuesOf } from "@/modules/transfer/imports/scheduled/form-values";
import { listRuns } from "@/modules/transfer/imports/scheduled/list-runs";
import { sqlImports } from "@/modules/transfer/imports/scheduled/sql-imports";
import { removeSqlImport, saveSqlImport, startSqlImport, trySqlImport } from "../../../_actions/sql-imports";
import { adminPage } from "../../../_lib/admin-page";
import { deleteButton } from "../../../_lib/parts";
import { RunLog, TroubleNotice } from "../run-log";
import { SCHEDULED_IMPORTS, StatusBadge } from "../status";

export default adminPage("settings", async (screen) => {
  const { actor, t, id } = screen;
  const saved = id ? await sqlImports.get(actor, id) : null;
  const runs = id ? await listRuns(actor, id) : [];
  const actions = saved && (
    <>
      {deleteButton(screen, {
        name: saved.name,
        warning: t("sqlImports.deleteWarning"),
        action: removeSqlImport,
        list: SCHEDULED_IMPORTS,
      })}
      <ActionButton label={t("sqlImports.run")} action={startSqlImport.bind(null, saved.id, false)} />
      <ActionButton
        label={t("sqlImports.preview")}
        tone="primary"
        action={startSqlImport.bind(null, saved.id, true)}
      />
    </>
  );
  const nextRun = saved?.nextRunAt && (
    <p className="text-sm text-muted">
      {t("sqlImports.nextRun")}: <When at={saved.nextRunAt} withTime />
    </p>
  );
  return (
    <SqlImportForm
      initial={formValuesOf(saved ?? BLANK_SQL_IMPORT)}
      version={saved?.version}
      save={saveSqlImport.bind(null, id)}
      tryQuery={trySqlImport.bind(null, id)}
      kinds={SQL_IMPORT_KINDS.map((value) => ({ value, label: t(`imports.kinds.${value}`) }))}
      hasPassword={saved?.hasPassword ?? false}
      nextRun={nextRun}
      actions={actions}
      badges={saved && <StatusBadge t={t} sqlImport={saved} />}
      footer={saved && <RunLog screen={screen} runs={runs} />}
    >
      {saved && <TroubleNotice screen={screen} runs={runs} sqlImport={saved} />}
    </SqlImportForm>
  );
});
