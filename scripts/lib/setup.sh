# shellcheck shell=bash
# Installs whatever the scripts need and is missing. Sourced, never run.
# Each need_* function is quick when there is nothing to do.

TRUNK_VERSION=0.21.14
NODE_MAJOR=20
RUFF_VERSION=0.14.0
MYPY_VERSION=1.18.2
MKDOCS_MATERIAL_VERSION=9.6.21
WASM_TARGET=wasm32-unknown-unknown

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
TOOLS=${CBC_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/batch-code-explorer}
# Where the makers of Trunk and wasm-bindgen publish their builds. CBC_RELEASES names a mirror, or if empty none.
RELEASES=${CBC_RELEASES-https://github.com}
export PATH="$TOOLS/bin:$ROOT/www/node_modules/.bin:$PATH"

say() { printf '==> %s\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

# Installs Debian packages as root; prints the command for anyone else.
system_packages() {
  local install=(apt-get install -y --no-install-recommends "$@")
  have apt-get || die "install these with your system's package manager, then run this again: $*"
  [ "$(id -u)" = 0 ] || die "run this, then try again:
  sudo apt-get update && sudo ${install[*]}"
  say "Installing $*"
  apt-get update -qq >&2
  DEBIAN_FRONTEND=noninteractive "${install[@]}" >&2
}

need_rust() {
  have cargo || die "Rust is missing. Install it with rustup, then run this again."
}

has_wasm_target() { [ -d "$(rustc --print sysroot)/lib/rustlib/$WASM_TARGET" ]; }

has_debian_rust() {
  [ -x /usr/bin/rustc ] && [ -x /usr/bin/cargo ] &&
    [ -f "$(/usr/bin/rustc --print sysroot)/lib/rustlib/src/rust/library/Cargo.toml" ]
}

# rustup's target where it can be had. Elsewhere Debian's compiler builds the standard library from source.
need_wasm_target() {
  has_wasm_target && return
  [ -f "$TOOLS/no-rustup-target" ] && has_debian_rust && return
  if have rustup; then
    say "Adding the $WASM_TARGET target"
    local limit=()
    have timeout && limit=(timeout 120)
    ${limit[@]+"${limit[@]}"} rustup target add "$WASM_TARGET" >&2 && return
  fi
  say "rustup cannot fetch the target; using Debian's Rust and its library source"
  has_debian_rust || system_packages rustc-web cargo-web rust-web-src
  mkdir -p "$TOOLS" && touch "$TOOLS/no-rustup-target"
}

# Runs a command in an environment where cargo can build for wasm.
with_wasm() {
  if has_wasm_target; then
    "$@"
    return
  fi
  local linker
  linker="$(rustc --print sysroot)/lib/rustlib/$(rustc -vV | sed -n 's/^host: //p')/bin/rust-lld"
  mkdir -p "$TOOLS/debian-bin"
  ln -sf /usr/bin/cargo "$TOOLS/debian-bin/cargo"
  # Its own target folder: two compilers in one would rebuild each other's macros.
  PATH="$TOOLS/debian-bin:$PATH" RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 \
    CARGO_UNSTABLE_BUILD_STD=std,panic_abort \
    CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$ROOT/target}/build-std" \
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER="$linker" "$@"
}

# has_version COMMAND VERSION
has_version() {
  hash -r
  have "$1" && [ "$("$1" --version 2>/dev/null | cut -d' ' -f2)" = "$2" ]
}

# adopt FILE COMMAND VERSION makes the file one of our tools, if it runs here and has that version.
adopt() {
  has_version "$1" "$3" && mkdir -p "$TOOLS/bin" && rm -f "$TOOLS/bin/$2" && ln -s "$1" "$TOOLS/bin/$2"
}

# from_conda COMMAND VERSION
from_conda() {
  local conda prefix="$TOOLS/conda/$1"
  conda=$(type -P micromamba mamba conda | sed -n 1p) || true
  [ -n "$conda" ] || return 1
  say "Installing $1 $2 from conda-forge"
  rm -rf "$prefix"
  "$conda" create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge "$1=$2" >&2 &&
    adopt "$prefix/bin/$1" "$1" "$2"
}

# This machine, as both tools name it in their releases.
release_platform() {
  case "$(uname -sm)" in
    "Linux x86_64") echo x86_64-unknown-linux-musl ;;
    "Linux aarch64") echo aarch64-unknown-linux-gnu ;;
    "Darwin x86_64") echo x86_64-apple-darwin ;;
    "Darwin arm64") echo aarch64-apple-darwin ;;
    *) return 1 ;;
  esac
}

# from_release COMMAND VERSION ARCHIVE FILE-IN-ARCHIVE takes the makers' own build. PLATFORM in a name is filled in.
from_release() {
  local platform folder="$TOOLS/release/$1"
  [ -n "$RELEASES" ] && have curl && platform=$(release_platform) || return 1
  say "Downloading $1 $2"
  rm -rf "$folder" && mkdir -p "$folder"
  # A host that is out of reach, or a download that stalls, costs seconds.
  curl --fail --silent --show-error --location --connect-timeout 5 --speed-limit 10000 --speed-time 10 \
    --output "$folder/archive.tar.gz" "$RELEASES/${3//PLATFORM/$platform}" &&
    tar -xzf "$folder/archive.tar.gz" -C "$folder" && adopt "$folder/${4//PLATFORM/$platform}" "$1" "$2"
}

# from_source COMMAND VERSION PACKAGE CARGO-INSTALL-ARGUMENTS...
from_source() {
  local name=$1 version=$2 package=$3
  shift 3
  say "Building $name $version (once)"
  # Unoptimised, the tools build several times sooner and still run in seconds.
  CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=false CARGO_TARGET_DIR="$TOOLS/target" \
    cargo install --force --locked --root "$TOOLS/source" "$@" "$package" >&2
  rm -rf "$TOOLS/target"
  adopt "$TOOLS/source/bin/$package" "$name" "$version" || die "$name $version was built, but does not run."
}

need_wasm_bindgen() {
  # The command's version must equal the library's.
  local version
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/^version = "\(.*\)"/\1/p;}' "$ROOT/Cargo.lock")
  local name="wasm-bindgen-$version-PLATFORM"
  has_version wasm-bindgen "$version" ||
    from_release wasm-bindgen "$version" "wasm-bindgen/wasm-bindgen/releases/download/$version/$name.tar.gz" "$name/wasm-bindgen" ||
    from_source wasm-bindgen "$version" cbc-bindgen --path "$ROOT/www/tools/bindgen"
}

need_trunk() {
  has_version trunk "$TRUNK_VERSION" || from_conda trunk "$TRUNK_VERSION" ||
    from_release trunk "$TRUNK_VERSION" "trunk-rs/trunk/releases/download/v$TRUNK_VERSION/trunk-PLATFORM.tar.gz" trunk ||
    from_source trunk "$TRUNK_VERSION" trunk --version "$TRUNK_VERSION"
}

# Whether a version such as v20.19.0 or 18.19.0+dfsg-6 is new enough.
is_new_node() { [[ $1 =~ ^v?([0-9]+)\. ]] && [ "${BASH_REMATCH[1]}" -ge "$NODE_MAJOR" ]; }

# The version of Node that apt would install, if any.
packaged_node() {
  have apt-cache || return 0
  [ "$(id -u)" != 0 ] || apt-get update -qq >&2
  LC_ALL=C apt-cache policy nodejs | sed -n 's/^ *Candidate: //p'
}

# Debian 12 packages Node 18, so look before installing.
need_node() {
  local advice="Install Node.js $NODE_MAJOR or later with npm, from nodejs.org or with nvm, then run this again."
  if have node; then
    is_new_node "$(node -v)" || die "Node.js $(node -v) is too old. $advice"
    have npm && return
  fi
  is_new_node "$(packaged_node)" || die "Node.js or npm is missing, and this system packages none that is new enough. $advice"
  have node || system_packages nodejs
  have npm || system_packages npm
}

need_npm_packages() {
  need_node
  local stamp="$ROOT/www/node_modules/.installed"
  cmp -s "$ROOT/www/package-lock.json" "$stamp" && return
  say "Installing npm packages"
  (cd "$ROOT/www" && npm ci --no-audit --no-fund >&2)
  cp "$ROOT/www/package-lock.json" "$stamp"
}

need_quick_build_tools() {
  need_rust
  need_npm_packages
  need_wasm_target
  need_wasm_bindgen
}

need_build_tools() {
  need_quick_build_tools
  need_trunk
}

need_browsers() {
  [ -n "${CHROMIUM:-}" ] || have chromium || have chromium-browser || have google-chrome ||
    system_packages chromium fonts-dejavu-core
  [ -n "${FIREFOX:-}" ] || have firefox-esr || have firefox || system_packages firefox-esr
}

# python_env NAME REQUIREMENT... leaves a virtual environment in $TOOLS/NAME.
python_env() {
  local env="$TOOLS/$1"
  shift
  [ "$(cat "$env/.installed" 2>/dev/null)" = "$*" ] && return
  python3 -c 'import ensurepip' 2>/dev/null || system_packages python3 python3-venv
  say "Installing $*"
  python3 -m venv "$env"
  "$env/bin/python" -m pip install --quiet --disable-pip-version-check "$@" >&2
  printf '%s' "$*" >"$env/.installed"
}

need_test_tools() {
  cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
  cargo clippy --version >/dev/null 2>&1 || rustup component add clippy
  local missing=()
  have shellcheck || missing+=(shellcheck)
  have pdflatex || missing+=(texlive-latex-base)
  kpsewhich tikz.sty >/dev/null 2>&1 || missing+=(texlive-pictures)
  have pdftotext || missing+=(poppler-utils)
  # WebKit's driver has no headless mode, so it runs on a virtual display.
  have WebKitWebDriver || missing+=(webkit2gtk-driver)
  have xvfb-run || missing+=(xvfb)
  have xauth || missing+=(xauth)
  [ ${#missing[@]} = 0 ] || system_packages "${missing[@]}"
  need_browsers
  python_env python "ruff==$RUFF_VERSION" "mypy==$MYPY_VERSION" "mkdocs-material==$MKDOCS_MATERIAL_VERSION"
  export PATH="$PATH:$TOOLS/python/bin"
}

# The user's compiler flags and ours, in the form of CARGO_ENCODED_RUSTFLAGS. Only that form can hold a path with a
# space. Cargo then ignores every other source of flags, so this takes the variable that cargo would have taken.
wasm_rustflags() {
  local flags=()
  if [ -n "${CARGO_ENCODED_RUSTFLAGS+set}" ]; then
    [ -z "$CARGO_ENCODED_RUSTFLAGS" ] || flags=("$CARGO_ENCODED_RUSTFLAGS")
  else
    read -r -a flags <<<"${RUSTFLAGS-${CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS-${CARGO_BUILD_RUSTFLAGS-}}}"
  fi
  # Panic messages name source files. Keep the builder's home folder out of what is published.
  flags+=("--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}/registry/src=crates")
  local IFS=$'\x1f'
  printf '%s' "${flags[*]}"
}

# run_trunk SUBCOMMAND ARGUMENTS...
run_trunk() {
  local command=$1
  shift
  # Offline, Trunk uses the tools on PATH and downloads none. It keeps cargo offline too, so the crates come first.
  cargo fetch --locked
  has_wasm_target || with_wasm cargo fetch --locked --target "$WASM_TARGET"
  CARGO_ENCODED_RUSTFLAGS=$(wasm_rustflags) with_wasm trunk "$command" --release --offline "$@"
}
