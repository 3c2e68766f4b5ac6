#!/usr/bin/env bash
# Installs the .deb, uses it as a newcomer would from an empty folder with no JDK on the PATH, and removes it again.
# Run it as root on a machine that has no Relscope installed. It needs xvfb, xdotool, x11-utils, openbox, wmctrl,
# imagemagick and libglib2.0-bin, and leaves a picture of the window in packaging/target.
#   packaging/check-deb.sh [GRAPH]    where GRAPH is a large file to open, such as cnr-2000.graph
set -euo pipefail

[ -n "${DISPLAY:-}" ] || exec xvfb-run --auto-servernum --server-args="-screen 0 1600x1000x24" \
  sh -c 'openbox >/dev/null 2>&1 & exec "$@"' sh "$0" "$@"

root=$(cd "$(dirname "$0")/.." && pwd)
deb=$(echo "$root"/packaging/target/dist/relscope_*.deb)
archive=$(echo "$root"/packaging/target/dist/relscope-*-linux-*.tar.gz)
picture=$root/packaging/target/check-deb.png
graph=$(realpath "${1:-$root/sample-data/rivers.ttl}")

fail() {
  echo "check-deb: $1" >&2
  exit 1
}

. "$root/packaging/pictures.sh"

leftovers() {
  find /opt /usr/bin /usr/share/{applications,mime,icons} /usr/local/share -iname '*relscope*' 2>/dev/null || true
}

# Waits for a window whose title has the first argument in it, tries it, and ends its program.
expect_window() {
  local window class
  window=$(timeout 90 xdotool search --sync --onlyvisible --name "$1.*Relscope") || fail "no window showed $1"
  expect_structure_in "$window" "$picture"

  class=$(sed -n 's/^StartupWMClass=//p' /opt/relscope/lib/*.desktop)
  [[ $(xprop -id "$window" WM_CLASS) == *"\"$class\"" ]] || fail "the window's class is not that of its menu entry"

  wmctrl -i -r "$window" -b add,maximized_vert,maximized_horz
  xdotool windowactivate --sync "$window" sleep 2 key ctrl+o
  timeout 90 xdotool search --sync --onlyvisible --name '^Open$' >/dev/null || fail "Ctrl+O showed no dialog"
  sleep 2
  [[ $(xprop -id "$window" _NET_WM_STATE) == *MAXIMIZED* ]] || fail "the window did not stay maximised under a dialog"
  kill "$(xdotool getwindowpid "$window")"
}

[ -f "$deb" ] || fail "build the installer first, with: mvn -q -Pinstaller"
[ "$(stat -c %s "$deb")" -lt 60000000 ] || fail "the .deb is not under 60 MB"
[ -z "$(leftovers)" ] || fail "Relscope is installed already, and this check would remove it"

work=$(mktemp -d)
trap 'apt-get purge -y -qq relscope >/dev/null 2>&1 || true; rm -rf "$work"' EXIT
apt-get install -y -qq --no-install-recommends "$deb" >/dev/null 2>"$work/apt" || fail "$(cat "$work/apt")"

mkdir "$work/bin" "$work/my files"
find /usr/bin -mindepth 1 ! -name 'java*' -exec ln -s -t "$work/bin" {} +
(
  unset JAVA_HOME JAVA_TOOL_OPTIONS
  export PATH="$work/bin" RELSCOPE_HOME="$work/settings" NO_AT_BRIDGE=1 GSETTINGS_BACKEND=memory
  cd "$work/my files"
  exec 3>&2 2>"$work/console"
  trap 'cat "$work/console" >&3' EXIT

  [[ $(relscope layout sample:k2-10x10) == "T = 1110 1101 1010"* ]] || fail "layout printed something else"
  [[ $(relscope rdf /opt/relscope/lib/app/sample-data/rivers.ttl ':Elbe :passes ?city') == *Dresden* ]] ||
    fail "rdf did not find its solution"
  relscope render sample:brwt-8x9 -s brwt -o figure.png
  shows_structure figure.png || fail "render drew no structure"
  relscope convert sample:k2-10x10 "week 1.relscope"
  [ -s /opt/relscope/lib/app/licences/THIRD-PARTY.txt ] || fail "the licences are missing"

  relscope "$graph" &
  expect_window "$(basename "${graph%.*}")"

  [[ $(gio info -a standard::content-type "week 1.relscope") == *application/x-relscope* ]] ||
    fail "the file type is not registered"
  gio open "week 1.relscope"
  expect_window "week 1"

  tar -xzf "$archive"
  [ "$(Relscope/bin/Relscope query sample:k2-10x10 cell 9 6)" = true ] || fail "the archive's program did not answer"

  [ ! -s "$work/console" ] || fail "the console has the words above"
)

apt-get purge -y -qq relscope >/dev/null
[ -z "$(leftovers)" ] || fail "uninstalling left these: $(leftovers)"
echo "The .deb of $(($(stat -c %s "$deb") / 1000000)) MB installs, runs and uninstalls."
