# A version 1 config file. Every later release must still read it.
version: 1
theme: theme
content: posts
url: https://example.com/blog
now: 2025-06-15T12:00:00Z
routes: routing/routes.yaml
legacy-classes: true
port: 4000
render:
  member: paid
check:
  strict: true
  ignore: [unused-partial]
snapshot:
  member: [visitor, paid]
