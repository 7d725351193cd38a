# shellcheck shell=bash
# Runs independent parts of a script at the same time. Sourced after setup.sh, never run.

# with_prefix WORD copies its input, with the word before each line.
with_prefix() {
  local line
  while IFS= read -r line || [ -n "$line" ]; do printf '%s | %s\n' "$1" "$line"; done
}

# Ends every part that still runs, with all that it has started.
stop_parts() {
  local group
  for group in $(jobs -p); do kill -- "-$group" 2>/dev/null || true; done
}

# side_by_side FUNCTION... waits for them all, and fails if any does. Each stops at its own first failure.
side_by_side() {
  local part running=() failed=()
  trap stop_parts EXIT
  # Job control gives each part a process group of its own.
  set -m
  for part in "$@"; do
    ("$part" 2>&1 </dev/null | with_prefix "$part") &
    running+=("$!:$part")
  done
  set +m
  for part in "${running[@]}"; do
    wait "${part%%:*}" || failed+=("${part#*:}")
  done
  [ ${#failed[@]} = 0 ] || die "failed: ${failed[*]}. Look above, at the last lines that start with that name."
  say "Passed in $SECONDS s"
}
