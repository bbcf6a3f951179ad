# shellcheck shell=bash
# What the launch scripts share. They source this file, which sets `root` to the top of the project.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck disable=SC2034 # For the scripts that source this.
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

fail() {
    echo "$*" >&2
    exit 1
}

is_installed() {
    [[ $(dpkg-query -W -f '${db:Status-Abbrev}' "$1" 2>/dev/null) == *ii* ]]
}

# Makes sure of Debian packages: installs the missing ones as root, and names them to anyone else.
require_packages() {
    command -v dpkg-query >/dev/null || return 0
    local package missing=()
    for package in "$@"; do
        # Newer releases add t64 to some library names.
        is_installed "$package" || is_installed "${package}t64" || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    [ "$(id -u)" = 0 ] || fail "System packages are missing. Install them with: sudo apt-get install ${missing[*]}"
    echo "Installing ${missing[*]}" >&2
    { apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}"; } >/dev/null ||
        fail "Could not install ${missing[*]}"
}

# What JavaFX needs to draw text, with or without a display.
require_text_rendering() {
    require_packages libpango-1.0-0 libpangoft2-1.0-0 libfreetype6 fontconfig fonts-dejavu-core
}

# Waits until a command succeeds: await_start NAME LOG COMMAND...
await_start() {
    for _ in $(seq 300); do
        "${@:3}" && return 0
        sleep 0.1
    done
    fail "$1 did not start: $(cat "$2")"
}

maven() {
    command -v mvn >/dev/null || fail "Maven is missing: install it, and JDK 17 or newer."
    (cd "$root" && mvn --batch-mode --no-transfer-progress "$@")
}

# Compiles a module and those it needs, unless no file or folder of the sources has changed since the last time.
build_if_stale() {
    local module=$1 stamp=$root/$1/target/built log
    if [ -f "$stamp" ] && [ -z "$(find "$root" \( -name .git -o -name target \) -prune -o \
        \( -name pom.xml -o -path '*/src/main/*' \) -newer "$stamp" -print -quit)" ]; then
        return 0
    fi
    echo "Building..." >&2
    log=$(maven --quiet -Dquick --projects "$module" --also-make compile 2>&1) || fail "$log"
    touch "$stamp"
}

# Prints the class path of a module that is built.
class_path() {
    echo "$root/$1/target/classes:$(cat "$root/$1/target/classpath.txt")"
}

# Prints how many tests passed, from the JUnit reports under a folder whose paths match a pattern.
print_counts() {
    find "$1" -path "$2" -exec cat {} + | awk '
        /<testcase /           { cases++ }
        /<(failure|error)[ >]/ { failed++ }
        /<skipped/             { skipped++ }
        END { printf "%d passed, %d failed, %d skipped\n", cases - failed - skipped, failed, skipped }'
}
