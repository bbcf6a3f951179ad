# shellcheck shell=bash
# What the scripts that act as a user share: a folder that goes when they end, and a Maven repository in it.

# shellcheck source=config/launch.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../config/launch.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
repository=$scratch/repository

property() {
    maven --quiet --non-recursive org.apache.maven.plugins:maven-help-plugin:3.5.1:evaluate \
        -Dexpression="$1" -Doutput="$scratch/value" >&2
    cat "$scratch/value"
}

# Links to all of the user's repository but TkFX, so that nothing is downloaded again and nothing is installed there.
create_repository() {
    local usual
    usual=$(property settings.localRepository)
    mkdir -p "$repository/org"
    find "$usual/" -mindepth 1 -maxdepth 1 ! -name org -exec ln -s {} "$repository" \;
    find "$usual/org/" -mindepth 1 -maxdepth 1 ! -name tkfx -exec ln -s {} "$repository/org" \;
}
