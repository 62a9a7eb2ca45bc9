#!/usr/bin/env bash
# Runs test/live/, after installing the programs that it needs from conda-forge. Arguments go to vitest.
set -euo pipefail
cd "$(dirname "$0")/.."

PROGRAMS=(act=0.2.87 gitea=1.25.5 bun=1.3.11 actionlint=1.7.12 zizmor=1.23.1 nodejs=24)

# Gitea will not run as root, and the user that it runs as cannot read root's home.
if [ "$(id -u)" = 0 ]; then cache=/var/cache; else cache=${XDG_CACHE_HOME:-$HOME/.cache}; fi
export SKILLGATE_LIVE_PROGRAMS=${SKILLGATE_LIVE_PROGRAMS:-$cache/skillgate-live}

missing=()
for program in "${PROGRAMS[@]}"; do
  compgen -G "$SKILLGATE_LIVE_PROGRAMS/conda-meta/${program/=/-}[-.]*" >/dev/null || missing+=("$program")
done
if [ ${#missing[@]} -gt 0 ]; then
  installer=$(command -v micromamba || command -v conda) || {
    echo "The live tests need ${missing[*]} from conda-forge. Put micromamba or conda on PATH." >&2
    exit 2
  }
  if [ -d "$SKILLGATE_LIVE_PROGRAMS/conda-meta" ]; then verb=install; else verb=create; fi
  (umask 022 && "$installer" "$verb" --yes --quiet --prefix "$SKILLGATE_LIVE_PROGRAMS" \
    --override-channels --channel conda-forge "${PROGRAMS[@]}")
fi

suite=(node_modules/.bin/vitest run --config test/live/vitest.config.js --reporter=verbose "$@")
# Where it is allowed, the suite gets a network that has nothing but loopback.
if unshare --net ip link set lo up 2>/dev/null; then
  exec unshare --net sh -c 'ip link set lo up && exec "$@"' sh "${suite[@]}"
fi
exec "${suite[@]}"
