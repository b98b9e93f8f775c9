# shellcheck shell=bash disable=SC2154 # `check` sets the variables.
# The guard of the Python package: its API, the pickles that a release wrote, and the released tests.

# python_facts: what must stay true of the package that Python finds, a line each.
python_facts() {
  python3 "$here/python/api.py"
  python3 "$here/python/pickles.py" read "$scratch/pickles"
}

guard_python() {
  local tests=$released/bindings/python/tests
  if [ ! -d "$tests" ]; then
    echo "This release has no Python package."
    return
  fi
  use_todays_wheel
  MATURIN_PEP517_ARGS="--profile dev" apart install_wheel "$released" "$scratch/package"
  cd "$scratch" || exit
  PYTHONPATH=$scratch/package:$PYTHONPATH python3 "$here/python/pickles.py" write pickles
  PYTHONPATH=$scratch/package:$PYTHONPATH python_facts >released.facts
  python_facts >today.facts
  echo "$(wc -l <released.facts) facts about the API and the pickles"
  comm -23 <(sort released.facts) <(sort today.facts) | sed 's/^/no longer: /' >"$differences"

  # The size of a chunk is private, so the tests get the released one. The version is meant to change.
  sed -i "s/^from feen._bulk import CHUNK/import os; $(grep '^CHUNK =' package/feen/_bulk.py)/" "$tests"/*.py
  checked "today's package" run_pytest --tb=no -rfE -k 'not test_the_version' "$tests"
}
