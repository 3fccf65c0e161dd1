issuers:
  - {issuer: "https://one.example.org", audience: service, fabric: {}}
  - {issuer: "https://two.example.org", audience: service, files: {ceiling: [read /two/*]}}
