# Flags for every `planchette` command that is run in this folder.
version: 1
theme: .

check:
  strict: true
