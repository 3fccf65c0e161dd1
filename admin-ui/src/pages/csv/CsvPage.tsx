import { Button } from "@patternfly/react-core";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { Failure } from "../../components/Failure";
import { Field, Fields, SelectField, Submit } from "../../components/fields";
import { Message } from "../../components/Message";
import { Panel } from "../../components/Panel";
import { Screen } from "../../components/Screen";
import { t } from "../../messages";
import { useSession } from "../../session";
import { DryRun, type Upload } from "./DryRun";

// The server's limit. Far past it, Keycloak hangs up without a reason.
const MOST_MIB = 8;

export function CsvPage() {
  const { admin, realm } = useSession();
  const [file, setFile] = useState<File>();
  const [mode, setMode] = useState<Upload["mode"]>("add");
  const tooLarge = file !== undefined && file.size > MOST_MIB * 2 ** 20;
  const download = useMutation({
    mutationFn: async () => {
      const href = URL.createObjectURL(await (await admin.send("GET", ["export"])).blob());
      Object.assign(document.createElement("a"), { href, download: `${realm}-grants.csv` }).click();
      URL.revokeObjectURL(href);
    },
  });
  // The bytes are kept, so that what is imported is what the dry run saw, whatever happens to the file.
  const upload = useMutation({
    mutationFn: async (chosen: File): Promise<Upload> => ({
      bytes: new Blob([await chosen.arrayBuffer()]),
      name: chosen.name,
      mode,
      id: Date.now(),
    }),
  });
  return (
    <Screen title={t("page.csv")} intro={t("csv.intro")}>
      <div className="halves">
        <Panel title={t("csv.import")}>
          <Fields onSubmit={() => file && !tooLarge && upload.mutate(file)}>
            <Field required label={t("csv.file")} help={t(upload.error ? "csv.unreadable" : "csv.file.help")}>
              {(control) => (
                <input
                  {...control}
                  required
                  type="file"
                  accept=".csv,.tsv,.txt"
                  onChange={(event) => {
                    setFile(event.target.files?.[0]);
                    upload.reset();
                  }}
                />
              )}
            </Field>
            {tooLarge && <Message variant="danger" title={t("csv.tooLarge", { most: MOST_MIB })} />}
            <SelectField
              label={t("csv.mode")}
              help={t(`csv.${mode}.help`)}
              options={[
                ["add", t("csv.add")],
                ["replace", t("csv.replace")],
              ]}
              value={mode}
              onChange={(chosen) => {
                setMode(chosen);
                upload.reset();
              }}
            />
            <Submit>{t("csv.dryRun")}</Submit>
          </Fields>
        </Panel>
        <Panel title={t("csv.export")}>
          <p>{t("csv.export.body")}</p>
          <Failure error={download.error} />
          <div>
            <Button variant="secondary" isLoading={download.isPending} onClick={() => download.mutate()}>
              {t("csv.download")}
            </Button>
          </div>
        </Panel>
      </div>
      {upload.data && <DryRun key={upload.data.id} upload={upload.data} />}
    </Screen>
  );
}
