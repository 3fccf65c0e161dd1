issuer: ISSUER
audience: service
aarc: {namespaces: [urn:example:example-ri.org]}
arpa2: {domain: example.org}
forwardAuth:
  proxy: envoy
  rules:
    - {methods: GET, path: "/files/{*rest}", action: read, type: file, resource: "/{*rest}"}
