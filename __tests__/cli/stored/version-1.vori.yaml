# A settings file as users store it. Every later release must read it, so never edit it: add another beside it.
version: 1
exclude: [Archive, "*.draft.md"]
no-templates: true
fields: true
color: never
limit: 50
flavor: obsidian

list:
  select: name,status
  sort: name:desc
  format: csv
query:
  tag: [status=open]
recent:
  by: [created, name]
  days: 30
tasks:
  todo: true
check:
  warn: [broken-link]
  error: unused-attachment
  skip-rule: obsidian-compat,encoding
  schema: meta/note.schema.json
