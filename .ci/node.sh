# Sourced by the scripts that need Node.

# `install_packages FOLDER` installs what the folder's lock file names, unless it is there, and on Debian Node too.
install_packages() (
  if ! command -v npm >/dev/null; then
    as_root=$([ "$(id -u)" = 0 ] || echo sudo)
    $as_root apt-get update -qq
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends nodejs npm
  fi
  cd "$1"
  wanted=$(cksum <package-lock.json)
  if [ "$(cat node_modules/.installed 2>/dev/null)" != "$wanted" ]; then
    npm ci --no-audit --no-fund
    echo "$wanted" >node_modules/.installed
  fi
)
