// What the forms must know to write each language. The server checks whatever they write.
import type { Language } from "./api/types";
import type { Option } from "./components/fields";
import { t, type MessageKey } from "./messages";

type Action = MessageKey extends infer Key ? (Key extends `action.${infer Name}` ? Name : never) : never;

export const LANGUAGES: Language[] = ["capability", "cas", "arpa2", "hub", "role"];

export const optionsOf = (actions: readonly Action[]) => actions.map<Option>((name) => [name, t(`action.${name}`)]);

export const FILE_RIGHTS = optionsOf(["read", "lookup", "write", "create", "delete", "chdir"]);

export const HUB_OPERATIONS = ["create", "read", "update", "delete", "execute"] as const;

export const DOCUMENT_RIGHTS = (
  [
    ["R", "read"],
    ["W", "write"],
    ["C", "create"],
    ["D", "delete"],
    ["X", "execute"],
    ["K", "know"],
    ["P", "prove"],
    ["V", "visit"],
    ["O", "own"],
    ["T", "operate"],
    ["F", "configure"],
    ["S", "automate"],
    ["A", "administer"],
  ] as const
).map<Option>(([letter, name]) => [letter, t(`action.${name}`)]);

const escape = (letter: string) => `%${letter.charCodeAt(0).toString(16).toUpperCase()}`;

/** One name in a URN. A word with a meaning there has its first letter escaped. */
function encodeName(name: string): string {
  const encoded = encodeURIComponent(name.trim()).replace(/[!'()*]/g, escape);
  return /^(urn|res|act|group)$/i.test(encoded) ? encoded.replace(/^./, escape) : encoded;
}

export const capabilityName = (levels: string) => levels.split(":").map(encodeName).join(":");

export const words = (list: string) =>
  list
    .split(/\s*,\s*/)
    .map((word) => word.trim())
    .filter(Boolean);

/** Escapes only what names plainly hold. An escaped separator or keyword would hide a slip from the server. */
export function capability(levels: string, actions: string): string {
  const resource = levels.split(":").map((name) => name.trim().replace(/[ &()]/g, escape));
  const named = words(actions).join(",");
  return resource.join(":") + (named && `:act:${named}`);
}

/** A name of blanks stays empty, for the server to refuse: with the wildcard it would be every file. */
export function fileRight(name: string, rights: string[], below: boolean): string {
  const path = name.trim();
  return `${rights.join(",")} ${below && path ? path.replace(/(\/\*?)?$/, "/*") : path}`;
}

export function documentRule(name: string, rights: string[], selector: string): string {
  const who = selector.trim().replace(/^~/, "");
  return `${who && `~${who} `}%${rights.join("")} ${name.trim()}`;
}

export function hubSpecification(path: string, allow: string[], deny: string[], did: string): string {
  const letters = (chosen: string[]) =>
    chosen.length === 0
      ? undefined
      : HUB_OPERATIONS.map((operation, place) => (chosen.includes(operation) ? "CRUDX"[place] : "-")).join("");
  return JSON.stringify({
    path: path.trim(),
    did: did.trim() || undefined,
    allow: letters(allow),
    deny: letters(deny),
  });
}
