issuer: https://login.example.org/realms/ri
audience: service
allowPlainHttp: false
timezone: Europe/Zurich
introspection: {client: service, secretVariable: SERVICE_SECRET, for: everyToken, cacheSeconds: 5}
keys: {lifetimeSeconds: 60, outageToleranceSeconds: 60}
aarc: {namespaces: [urn:example:ri.org], literals: [terms], claims: [other], coversChildResources: true, noActionsMeansAll: true}
files: {wlcgBasePath: /vo, ceiling: [read /vo/*]}
arpa2: {domain: example.org}
hub: {owners: [did:example:carol]}
fabric:
  tokens: deployed
  principal: uuid
  limits:
    - {per: project, aggregate: A, category: vm, size: 2, max: 1, unlessTag: Free,
       when: {principal: p, project: q, institution: example.org, affiliation: staff, idp: Example}}
    - {category: vm, maxSize: 4}
  calendar:
    - {aggregate: A, category: vm, size: 2, from: "2027-01-01T00:00", until: "2027-02-01T00:00", only: {project: q}}
    - {days: [mon], hours: "09:00-10:00"}
  thresholds:
    - {aggregate: A, category: vm, size: 2, below: 2, only: {project: q}}
  access:
    - {aggregate: B, only: {affiliation: [faculty, student]}}
forwardAuth:
  proxy: traefik
  from: [127.0.0.1]
  origin: https://service.example.org
  rules:
    - {methods: [POST], path: "/{name}", action: create, type: slice, resource: new, properties: {project: "{name}"}}
