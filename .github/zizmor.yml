rules:
  unpinned-uses:
    config:
      policies:
        # A commit written into the docs, or into what `init` writes, would be out of date for whoever copies it.
        '*': ref-pin
  # It objects to any secret outside a deployment environment. Whether to have one is each team's choice.
  secrets-outside-env:
    disable: true
