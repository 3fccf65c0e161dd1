# Every section and key of a site file with one issuer.
issuer: https://login.example.org/realms/ri
audience: portal
allowPlainHttp: true
timezone: America/New_York
introspection:
  client: portal
  secretVariable: PORTAL_SECRET
  for: leftOutClaims
  cacheSeconds: 30
keys:
  lifetimeSeconds: 120
  outageToleranceSeconds: 600
aarc:
  namespaces: [urn:example:ri.org]
  literals: [urn:mace:dir:entitlement:common-lib-terms]
  claims: [aarc.values]
  coversChildResources: true
  noActionsMeansAll: true
fabric:
  tokens: standard
  principal: eppn
  limits:
    - {per: principal, category: vm, size: 8, max: 3}
    - {per: project, category: disk, aggregate: EAST, max: 5}
    - {per: institution, category: nic, max: 2, when: {affiliation: student}}
    - {category: ram, maxSize: 2, unlessTag: VM.NoLimit}
  calendar:
    - {aggregate: CLASS, days: [tue, thu], hours: "13:00-17:00", only: {project: course}}
    - {aggregate: CLASS, category: vm, size: 1, from: "2027-05-03T00:00", until: "2027-05-04T00:00"}
  thresholds:
    - {aggregate: EAST, category: gpu, size: 1, below: 5, only: {institution: partner.example}}
  access:
    - {aggregate: LAB, only: {principal: [alice@example.org], idp: Example University}}
files:
  wlcgBasePath: /vo
  ceiling:
    - read,lookup /vo/*
    - write,create,delete /vo/scratch/*
arpa2:
  domain: example.org
hub:
  owners: [did:example:carol]
forwardAuth:
  proxy: nginx
  from: [127.0.0.1, 192.0.2.0/24]
  origin: https://portal.example.org
  rules:
    - {methods: [GET, PUT], path: "/files/{*rest}", action: read, type: file, resource: "/{*rest}"}
    - {methods: GET, path: "/vms/{name}", action: read, resource: "urn:example:ri.org:res:vm:{name}"}
    - {methods: POST, path: "/slices/{name}", action: create, type: slice, resource: new, properties: {project: "{name}"}}
