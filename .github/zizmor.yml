rules:
  unpinned-uses:
    config:
      policies:
        # A commit written into the docs, or into what `init` writes, would be out of date for whoever copies it.
        '*': ref-pin
