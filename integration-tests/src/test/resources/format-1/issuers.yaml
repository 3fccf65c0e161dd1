# A site file with several issuers.
issuers:
  - issuer: https://login.example.org/realms/ri
    audience: portal
    aarc: {namespaces: [urn:example:ri.org]}
    fabric: {tokens: deployed}
  - issuer: https://login.partner.example
    audience: portal
    files: {wlcgBasePath: /partner, ceiling: ["read,lookup /partner/*"]}
