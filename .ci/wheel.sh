# shellcheck shell=bash disable=SC2154 # The script that sources this sets $checkout and $work.
# Builds the Python package as pip does for its users, and tests it from outside.

# install_wheel TREE FOLDER
install_wheel() {
  MATURIN_PEP517_ARGS=--locked python3 -m pip wheel --quiet --wheel-dir "$2.wheel" "$1"
  pip_install "$2" "$2".wheel/feen-*-abi3-*.whl
}

# Lets Python find today's package, optimised as it ships, and what its tests need.
use_todays_wheel() {
  local requirements
  mapfile -t requirements <"$checkout/bindings/python/tests/requirements.txt"
  need_python_tools "${requirements[@]}"
  [ -d "$work/wheel" ] || CARGO_TARGET_DIR=$checkout/target/python install_wheel "$checkout" "$work/wheel"
  export PYTHONPATH=$work/wheel:$PYTHONPATH
}

# A wide screen, or the summary cuts a failure's line short.
run_pytest() { COLUMNS=300 PYTHONDONTWRITEBYTECODE=1 python3 -m pytest --quiet -p no:cacheprovider "$@"; }
