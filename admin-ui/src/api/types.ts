// The answers of the admin API and the project API, as their OpenAPI documents describe them.

export interface Page<T> {
  items: T[];
  next?: number;
}

export interface Overview {
  setUp: boolean;
  can: { setUp: boolean; listGroups: boolean; listUsers: boolean };
  namespaces: string[];
  hubOwners: string[];
}

export type Language = "capability" | "cas" | "arpa2" | "hub" | "role";
export type Attribute = `entitlements.${Language | "until"}`;

export interface GroupRef {
  id: string;
  path: string;
}

export interface GroupNode extends GroupRef {
  name: string;
  grants: number;
  subgroups: number;
  expired: boolean;
}

export interface Grant {
  attribute: Attribute;
  /** Absent where parts of a long value are lost. */
  value?: string;
  resource?: string;
  allows: string[];
  denies: string[];
  conditional: boolean;
  problem?: string;
}

export interface GroupDetail extends GroupRef {
  name: string;
  version: string;
  canManage: boolean;
  until: string[];
  endsAt?: string;
  expired: boolean;
  partial: boolean;
  own: Grant[];
  inherited: { grant: Grant; group: GroupRef }[];
}

export interface Parsed {
  grants: Grant[];
  errors: { line?: number; message: string }[];
}

export interface User {
  id: string;
  username: string;
  name?: string;
  enabled?: boolean;
}

export interface Difference {
  gains: string[];
  loses: string[];
}

export interface Preview extends Page<{ user: User; difference: Difference }> {
  at: string;
  later: boolean;
  member: Difference;
  partial: boolean;
}

export interface Client {
  clientId: string;
  issues: boolean;
  optionalScopes: string[];
}

export interface Explanation {
  language: string;
  granted: string[];
  ignored: string[];
}

export type Status =
  "issued" | "partly" | "expired" | "unreadable" | "noMapper" | "groups" | "release" | "withheld" | "notForThem";

export interface Source {
  group: GroupRef;
  /** Absent where the membership itself gives something. */
  grant?: Grant;
  words: string[];
  status: Status;
  detail?: string;
  endsAt?: string;
}

export interface Access extends Page<Source> {
  user: User;
  partial: boolean;
  explanations: Explanation[];
  problems: string[];
}

export interface Token {
  claims: Record<string, unknown>;
  bytes: number;
  budget: number;
  leftOut: string[];
}

export interface Question {
  action: { name: string };
  resource: { type: string; id: string; properties?: unknown };
  client?: string;
  scope?: string;
}

export interface Decision {
  decision: boolean;
  reason: string;
  partial: boolean;
}

export type FindingKind =
  | "badGrant"
  | "badExpiry"
  | "badSetting"
  | "editableIdentity"
  | "missingAudience"
  | "unknownAttribute"
  | "noMapper"
  | "suspectGrant"
  | "directoryGroups"
  | "directoryCache"
  | "expiredGroupRights"
  | "expiresSoon";

export interface Finding {
  kind: FindingKind;
  severity: "error" | "warning" | "info";
  place: string;
  groupId?: string;
  detail?: string;
  endsAt?: string;
}

export interface Health extends Page<Finding> {
  counts: Partial<Record<Finding["severity"], number>>;
  partial: boolean;
}

export interface ImportResult extends Page<{ group: GroupRef; attribute: string; value: string; added: boolean }> {
  codePage?: string;
  version: string;
  added: number;
  removed: number;
  errors: { row: number; message: string }[];
  errorCount: number;
}

export interface SetUpResult {
  steps: {
    kind: "scope" | "audience" | "assignment" | "ownMappers" | "group" | "client" | "attribute" | "theme";
    name: string;
    created: boolean;
  }[];
}

export interface Project {
  name: string;
  expiresAt?: string;
  expired: boolean;
  tags: string[];
  can: { delete: boolean; manageOwners: boolean; manageMembers: boolean; setTerms: boolean };
}
