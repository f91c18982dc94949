# This file marks the folder as the root of a vault. docs/settings.md lists what it can set.
version: 1
