import { ToggleGroup, ToggleGroupItem } from "@patternfly/react-core";
import { useMutation } from "@tanstack/react-query";
import { useRef, useState } from "react";
import type { Grant, Parsed } from "../../api/types";
import { Dialog } from "../../components/Dialog";
import { Failure } from "../../components/Failure";
import { CodeField, SelectField } from "../../components/fields";
import { Message } from "../../components/Message";
import { LANGUAGES } from "../../languages";
import { t } from "../../messages";
import { useSession } from "../../session";
import { EMPTY_DRAFT, lacksActions, textOf } from "./draft";
import { DraftFields } from "./DraftFields";
import { ReviewDialog, type DialogProps } from "./ReviewDialog";

function selectLine(area: HTMLTextAreaElement, line: number) {
  const lines = area.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  area.focus();
  area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
}

/** Adds grants from a form or from pasted text, or changes the text of one. */
export function GrantDialog({ replacing, ...props }: DialogProps & { replacing?: Grant }) {
  const { admin } = useSession();
  const [language, setLanguage] = useState(
    LANGUAGES.find((known) => replacing?.attribute === `entitlements.${known}`) ?? "capability",
  );
  const [pasting, setPasting] = useState(replacing !== undefined);
  const [draft, setDraft] = useState(EMPTY_DRAFT);
  const [text, setText] = useState(replacing?.value ?? "");
  const area = useRef<HTMLTextAreaElement>(null);
  const attribute = `entitlements.${language}` as const;

  const parse = useMutation({
    mutationFn: async (): Promise<Parsed> =>
      !pasting && lacksActions(language, draft)
        ? { grants: [], errors: [{ message: t("form.noActions") }] }
        : admin.post(["parse"], { attribute, group: props.group.id, text: pasting ? text : textOf(language, draft) }),
    onSuccess: ({ errors: [first] }) => {
      if (area.current && first?.line) {
        selectLine(area.current, first.line);
      }
    },
  });
  const errors = parse.data?.errors ?? [];

  if (parse.data && errors.length === 0) {
    const add = parse.data.grants.flatMap((grant) => grant.value ?? []);
    return <ReviewDialog {...props} edit={{ attribute, add, remove: replacing?.value }} onBack={parse.reset} />;
  }
  const switchTo = (paste: boolean) => {
    if (paste && !text && draft.name) {
      setText(textOf(language, draft));
    }
    setPasting(paste);
    parse.reset();
  };
  return (
    <Dialog
      title={t(replacing ? "grant.edit" : "grant.add")}
      description={props.group.path}
      confirm={t("review.open")}
      busy={parse.isPending}
      onConfirm={parse.mutate}
      onClose={props.onClose}
    >
      {!replacing && (
        <>
          <SelectField
            label={t("form.language")}
            options={LANGUAGES.map((known) => [known, t(`form.${known}.option`)])}
            value={language}
            onChange={(chosen) => {
              setLanguage(chosen);
              setDraft(EMPTY_DRAFT);
              parse.reset();
            }}
          />
          <ToggleGroup isCompact aria-label={t("form.mode")}>
            <ToggleGroupItem text={t("form.fill")} isSelected={!pasting} onChange={() => switchTo(false)} />
            <ToggleGroupItem text={t("form.paste")} isSelected={pasting} onChange={() => switchTo(true)} />
          </ToggleGroup>
        </>
      )}
      {pasting ? (
        <CodeField
          ref={area}
          rows={8}
          label={t("form.text")}
          help={t(`form.${language}.paste`)}
          invalid={errors.length > 0}
          value={text}
          onChange={setText}
        />
      ) : (
        <DraftFields language={language} draft={draft} onChange={setDraft} />
      )}
      {errors.map(({ line, message }, index) => (
        <Message key={index} variant="danger" title={pasting && line ? t("form.line", { line, message }) : message} />
      ))}
      <Failure error={parse.error} />
    </Dialog>
  );
}
