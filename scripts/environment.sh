# Sourced by the other scripts. `prepare [EXTRAS]` installs the checkout into .venv, unless it is there.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

find_python() {
  for candidate in "${PYTHON:-}" python3 python python3.14 python3.13 python3.12 python3.11; do
    if [ -n "$candidate" ] && "$candidate" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
      echo "$candidate"
      return
    fi
  done
  echo "leag needs Python 3.11 or later. Install it, or name it in the variable PYTHON." >&2
  return 1
}

prepare() {
  local extras=${1:-} venv=$root/.venv python wanted
  local stamp=$venv/installed$extras
  # An environment holds its own path, so a checkout that has moved needs a new one.
  if [ "$(cat "$venv/checkout" 2>/dev/null)" != "$root" ]; then
    python=$(find_python)
    "$python" -m venv --clear "$venv"
    echo "$root" >"$venv/checkout"
  fi
  if [ -d "$venv/Scripts" ]; then PATH=$venv/Scripts:$PATH; else PATH=$venv/bin:$PATH; fi
  wanted=$(cksum <"$root/pyproject.toml")
  if [ "$(cat "$stamp" 2>/dev/null)" != "$wanted" ]; then
    echo "Installing leag into $venv" >&2
    (cd "$root" && python -m pip install --quiet --disable-pip-version-check --editable ".${extras:+[$extras]}" >&2)
    echo "$wanted" >"$stamp"
  fi
}
