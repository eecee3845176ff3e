import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Panel } from "@/components/ui/panel";
import { DEFAULT_PORTS, type Engine, ENGINES, TLS_MODES } from "@/modules/transfer/databases/address";
import type { SqlImportValues } from "@/modules/transfer/imports/scheduled/form-values";
import { GroupError, SelectField, TextField } from "../../form/fields";

const ENGINE_NAMES: Record<Engine, string> = {
  postgres: "PostgreSQL",
  mysql: "MySQL / MariaDB",
  mssql: "SQL Server",
};

const LOGIN = ["engine", "host", "port", "user"] as const;

export interface ConnectionFieldsProps {
  values: SqlImportValues;
  /** What the saved password was given for, if there is one. */
  savedLogin?: SqlImportValues;
}

export function ConnectionFields({ values, savedLogin }: ConnectionFieldsProps): ReactNode {
  const t = useTranslations("admin.sqlImports");
  const isKept = LOGIN.every((field) => values[field] === savedLogin?.[field]);
  return (
    <Panel title={t("connection")}>
      <div className="grid gap-4 sm:grid-cols-2">
        <SelectField
          path="engine"
          label={t("engine")}
          choices={ENGINES.map((value) => ({ value, label: ENGINE_NAMES[value] }))}
        />
        <TextField path="database" label={t("database")} />
        <TextField path="host" label={t("host")} placeholder="erp.example.com" />
        <TextField
          path="port"
          label={t("port")}
          inputMode="numeric"
          placeholder={String(DEFAULT_PORTS[values.engine])}
        />
        <TextField path="user" label={t("user")} hint={t("userHint")} />
        <TextField
          path="password"
          type="password"
          autoComplete="new-password"
          label={t("password")}
          hint={savedLogin && t(isKept ? "passwordKept" : "passwordAgain")}
        />
        <SelectField
          path="tls"
          label={t("tls")}
          className="sm:col-span-2"
          choices={TLS_MODES.map((value) => ({ value, label: t(`tlsModes.${value}`) }))}
        />
        <div className="empty:hidden sm:col-span-2">
          <GroupError path="url" />
        </div>
      </div>
    </Panel>
  );
}
