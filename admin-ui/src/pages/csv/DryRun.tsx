import { Button, Label } from "@patternfly/react-core";
import { useMutation } from "@tanstack/react-query";
import type { ImportResult } from "../../api/types";
import { usePages } from "../../api/usePages";
import { Failure } from "../../components/Failure";
import { GroupLink } from "../../components/links";
import { Loaded } from "../../components/Loaded";
import { Message } from "../../components/Message";
import { More } from "../../components/More";
import { Panel } from "../../components/Panel";
import { Rows } from "../../components/Rows";
import { LANGUAGES } from "../../languages";
import { t } from "../../messages";
import { useSession } from "../../session";

export interface Upload {
  id: number;
  name: string;
  bytes: Blob;
  mode: "add" | "replace";
}

/** Beside grants, an export carries keys that restrict, as a misspelt expiry does. */
function kindOf(attribute: string): string {
  const kind = [...LANGUAGES, "until" as const].find((known) => attribute === `entitlements.${known}`);
  return kind ? t(`attribute.entitlements.${kind}`) : t("csv.restriction", { key: attribute });
}

/** What a file would change, or what is wrong with it, and the button that imports it. */
export function DryRun({ upload: { id, name, bytes, mode } }: { upload: Upload }) {
  const { admin } = useSession();
  const plan = usePages(["import", id], (first) =>
    admin.post<ImportResult>(["import"], bytes, { mode, dryRun: true, first }),
  );
  const apply = useMutation({
    mutationFn: (version: string) => admin.post<ImportResult>(["import"], bytes, { mode, version }),
    onError: () => plan.refetch(),
  });
  const codePage = plan.data?.head.codePage;
  return (
    <Panel title={name}>
      {codePage && !apply.isSuccess && (
        <Message variant="warning" title={t("csv.codePage", { codePage })}>
          {t("csv.codePage.help")}
        </Message>
      )}
      <Loaded query={plan}>
        {({ head: { errors, errorCount, added, removed, version }, items }) => {
          if (errorCount > 0) {
            return (
              <>
                <Message variant="danger" title={t("csv.errors", { count: errorCount })} />
                <Rows
                  label={t("csv.problem")}
                  items={errors}
                  columns={[
                    { title: t("csv.row"), fit: true, cell: ({ row }) => row },
                    { title: t("csv.problem"), cell: ({ message }) => message },
                  ]}
                />
              </>
            );
          }
          if (apply.isSuccess) {
            return <Message variant="success" title={t("csv.done", { added, removed })} />;
          }
          if (items.length === 0) {
            return <Message variant="info" title={t("csv.same")} />;
          }
          return (
            <>
              <Failure error={apply.error} />
              <div className="row">
                <p role="status">{t("csv.plan", { added, removed })}</p>
                <Button
                  className="push"
                  isLoading={apply.isPending}
                  isAriaDisabled={apply.isPending}
                  onClick={() => apply.mutate(version)}
                >
                  {t("csv.apply")}
                </Button>
              </div>
              <Rows
                label={t("change")}
                items={items}
                columns={[
                  {
                    title: t("change"),
                    fit: true,
                    cell: (change) => (
                      <Label isCompact color={change.added ? "green" : "red"}>
                        {t(change.added ? "add" : "remove")}
                      </Label>
                    ),
                  },
                  { title: t("group"), cell: ({ group }) => <GroupLink group={group} /> },
                  { title: t("form.language"), fit: true, cell: ({ attribute }) => kindOf(attribute) },
                  { title: t("csv.value"), cell: ({ value }) => <span className="native">{value}</span> },
                ]}
              />
              <More query={plan} />
            </>
          );
        }}
      </Loaded>
    </Panel>
  );
}
