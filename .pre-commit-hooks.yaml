# The hooks run the vori on your PATH, so install it first.
- id: vori-check
  name: vori check
  description: Finds broken links and bad frontmatter in the notes that are being committed.
  entry: vori check
  args: ["--"]
  language: system
  files: \.(md|markdown|mdx|canvas)$
  require_serial: true
- id: vori-check-all
  name: vori check (whole vault)
  description: Checks every note, which also finds the links that a renamed or deleted note leaves behind.
  entry: vori check .
  language: system
  pass_filenames: false
  always_run: true
