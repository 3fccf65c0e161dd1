-- Stored format 1: the tables of a ledger and of a rule store, with rows that the first release wrote. Do not edit.
-- ledger.mv.db is an embedded ledger with the same holdings, in the file format of H2 2.5.
CREATE TABLE fabric_ledger (name VARCHAR PRIMARY KEY);
CREATE TABLE fabric_holding (
  ledger VARCHAR NOT NULL, sliver VARCHAR NOT NULL,
  category VARCHAR NOT NULL, unit_size BIGINT NOT NULL, unit_count INTEGER NOT NULL,
  project VARCHAR NOT NULL, aggregate VARCHAR,
  principal VARCHAR, institution VARCHAR, affiliation VARCHAR, idp VARCHAR,
  PRIMARY KEY (ledger, sliver, category, unit_size));
CREATE INDEX fabric_holding_principal ON fabric_holding (ledger, principal);
CREATE INDEX fabric_holding_project ON fabric_holding (ledger, project);
CREATE INDEX fabric_holding_institution ON fabric_holding (ledger, institution);
CREATE INDEX fabric_holding_aggregate ON fabric_holding (ledger, aggregate);
CREATE TABLE arpa2_ruleset (ruleset_key VARCHAR(64) PRIMARY KEY);
CREATE TABLE arpa2_rule (lookup_key VARCHAR(64) PRIMARY KEY, ruleset_key VARCHAR(64) NOT NULL, sealed VARCHAR(4000) NOT NULL);
CREATE INDEX arpa2_rule_by_ruleset ON arpa2_rule (ruleset_key);

INSERT INTO fabric_ledger VALUES
  ('broker');
INSERT INTO fabric_holding VALUES
  ('broker', 's1', 'vm', 8, 2, 'optics', 'EAST', 'ålice', 'example.org', 'staff', 'Example University'),
  ('broker', 's1', 'disk', 1099511627776, 1, 'optics', 'EAST', 'ålice', 'example.org', 'staff', 'Example University'),
  ('broker', 's2', 'gpu', 1, 1, 'sensing', NULL, NULL, NULL, 'faculty', NULL),
  ('broker', 's3', 'gpu', 1, 1, 'sensing', NULL, NULL, NULL, 'student', NULL),
  ('broker', 's4', 'gpu', 1, 1, 'sensing', NULL, NULL, NULL, 'other', NULL),
  ('broker', 's5', 'gpu', 1, 1, 'sensing', NULL, NULL, NULL, NULL, NULL);
INSERT INTO arpa2_ruleset VALUES
  ('16e496808c73bd547669f4dc378f2ce377abad41125626115917844a46f84be5'),
  ('794ae103412f9a3ccf5d9b169c3df751b295a84249cabce03b073ea74928a638');
INSERT INTO arpa2_rule VALUES
  ('28687ea96198a69bff6a9ab978f82d1cdba69a0fd5b5d02ba48d84a0d65a632c', '16e496808c73bd547669f4dc378f2ce377abad41125626115917844a46f84be5', 'ytA8WsrWkSOQUiLLZSWLFkQOARp218svrNy8dmU34hY='),
  ('a8836190d64b6de07f406c183531dadce029ecb77551250660426136ad02c2e0', '16e496808c73bd547669f4dc378f2ce377abad41125626115917844a46f84be5', 'Nl4YqBrPn+laF5vI1HV3HAqD8GpHTE0f3mfXs6o5Fg=='),
  ('d2fb8c887a1d06a05dbabd07105cd561e18100b16e2e9199d6836744c7dacf98', '16e496808c73bd547669f4dc378f2ce377abad41125626115917844a46f84be5', 'ObgDl2MXuLypBk3X6iXiQaSYw9MCI1V0G0FBa+Qyb720gIIyvbunx9X0zmbQ/WkvUlIz0TM='),
  ('d39a70f0251628de39a4956f0e64f32f75af19c97dccf04b5ba493436808cad9', '794ae103412f9a3ccf5d9b169c3df751b295a84249cabce03b073ea74928a638', '0BHDReMJXICZKfrgSh6tnF2o7vA+PZeGX4z5t1rUwg==');
