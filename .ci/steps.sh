# shellcheck shell=bash
# How the checks run and report, and what several of them compare with.

step() { printf '\n== %s\n' "$*"; }

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# lacks WHAT: ends the step, which cannot run without that. CI must not pass with a check unmade.
lacks() {
  [ "${CI:-}" != true ] || fail "${current_step:-this} needs $*, and CI skips nothing"
  echo "SKIPPED: ${current_step:-this} needs $*"
  exit 0
}

# run_steps NAME…: runs each check_NAME in a shell of its own, so that a skip ends only that one.
run_steps() {
  local current_step
  for current_step in "$@"; do
    declare -F "check_$current_step" >/dev/null || fail "there is no step called $current_step"
    step "${0#./} $current_step"
    ("check_$current_step")
  done
}

# snippet PAGE LANGUAGE [NUMBER]: a fenced block of a page of the docs.
snippet() {
  awk -v fence='```'"$2" -v wanted="${3:-1}" '/^```/ { inside = $0 == fence && ++seen == wanted; next } inside' "$1"
}

# prints SOURCE COMMAND…: the command must print what the source's `// prints:` comments say.
prints() {
  local expected
  expected=$(sed -n 's|.*// prints: ||p' "$1")
  [ -n "$expected" ] || fail "$1 does not say what it prints"
  diff <(echo "$expected") <("${@:2}") || fail "$1"
}

# For builds that test the packaging or another platform, where optimising would take most of the time.
leave_unoptimised() {
  export CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16
}

declared_functions() { grep -o 'feen_[a-z_]*(' include/feen.h | tr -d '(' | sort -u | grep -vx feen_setup; }
