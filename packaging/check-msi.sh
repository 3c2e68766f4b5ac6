#!/usr/bin/env bash
# Installs the .msi in a new Wine prefix that has no Java, uses it as a newcomer would, and removes it again.
# It needs wine, msitools, xvfb, xdotool and imagemagick, and leaves a picture of the window in packaging/target.
#   packaging/check-msi.sh [GRAPH]    where GRAPH is a large file to query, such as cnr-2000.graph
set -euo pipefail

[ -n "${DISPLAY:-}" ] || exec xvfb-run --auto-servernum --server-args="-screen 0 1600x1000x24" "$0" "$@"

root=$(cd "$(dirname "$0")/.." && pwd)
msi=$(echo "$root"/packaging/target/dist/relscope-*-windows-x64.msi)
archive=${msi%.msi}.zip
picture=$root/packaging/target/check-msi.png

fail() {
  echo "check-msi: $1" >&2
  exit 1
}

. "$root/packaging/pictures.sh"

# Runs a line as the Command Prompt does, so that "relscope" is found along the PATH that the installer set.
prompt() {
  wine cmd /c "$@" </dev/null | tr -d '\r'
}

registry() {
  wine reg query "$@" </dev/null | tr -d '\r' || true
}

# Without the empty entry that Wine 8 makes when it appends to a variable.
user_path() {
  registry 'HKCU\Environment' /v PATH | sed -n 's/;;*/;/g; s/;$//; s/.*REG_EXPAND_SZ *//p'
}

install() {
  wine msiexec /i "$(winepath -w "$1")" /qn </dev/null
}

[ -f "$msi" ] || fail "build the installer first, with: mvn -q -Pinstaller -Dwindows.jdk=FOLDER"

trap 'fail "line $LINENO failed"' ERR
work=$(mktemp -d)
export WINEPREFIX=$work/prefix WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=' WINEDEBUG=-all LC_ALL=C.UTF-8
unset JAVA_HOME JAVA_TOOL_OPTIONS RELSCOPE_HOME WINEPATH
trap 'wineserver --kill || true; wineserver --wait; rm -rf "$work"' EXIT
{ wine wineboot --init && wine winecfg -v win10; } >"$work/boot" 2>&1 || fail "$(cat "$work/boot")"
wine reg add 'HKCU\Environment' /v PATH /t REG_EXPAND_SZ /d 'C:\mine' >/dev/null

home=$WINEPREFIX/drive_c/users/$(id -un)
installed=$home/AppData/Local/Programs/Relscope
mkdir "$home/Mis prácticas"
cd "$home/Mis prácticas"
! wine cmd /c java -version >/dev/null 2>&1 || fail "there is a Java on the PATH"

# An older version is this one under another identity, with a file that the new one lacks.
cp "$msi" "$work/older.msi"
msibuild "$work/older.msi" -s Relscope Relscope 'x64;1033' '{00000000-0000-4000-8000-000000000001}'
for query in \
  "UPDATE Property SET Value = '0.0.1' WHERE Property = 'ProductVersion'" \
  "UPDATE Property SET Value = '{00000000-0000-4000-8000-000000000002}' WHERE Property = 'ProductCode'" \
  "UPDATE File SET FileName = 'obsolete.txt' WHERE FileName = 'THIRD-PARTY.txt'"; do
  msibuild "$work/older.msi" -q "$query"
done
install "$work/older.msi" || fail "the older version did not install"
[ -f "$installed/app/licences/obsolete.txt" ] || fail "the older version is not where it should be"
install "$msi" || fail "the upgrade failed"
[ ! -e "$installed/app/licences/obsolete.txt" ] || fail "the upgrade left a file of the older version"
[ -s "$installed/app/licences/THIRD-PARTY.txt" ] || fail "the licences are missing"
[ "$(wine uninstaller --list | grep -c Relscope)" = 1 ] || fail "the list of programs should have Relscope once"

# Bit 3 of the word count says that no administrator is needed.
[[ $(msiinfo suminfo "$msi") == *"Source: 10 "* ]] || fail "the installer would ask for an administrator"
[ -n "$(find "$home" -path '*Start Menu*' -name Relscope.lnk)" ] || fail "the Start menu has no entry"
[ "$(user_path)" = "C:\\mine;$(winepath -w "$installed")\\" ] || fail "the PATH is $(user_path)"
# Wine's Command Prompt stops searching at an empty entry.
wine reg add 'HKCU\Environment' /v PATH /t REG_EXPAND_SZ /d "$(user_path)" /f >/dev/null

[[ $(prompt relscope layout sample:k2-10x10) == "T = 1110 1101 1010"* ]] || fail "layout printed something else"
[[ $(prompt relscope query sample:k2-10x10 cell 9 6 --trace) == *16×16* ]] || fail "a pipe did not get UTF-8"
# With a terminal, Wine gives the program a real console.
script --quiet --command 'wine cmd /c relscope query sample:k2-10x10 cell 9 6 --trace' "$work/console" >/dev/null </dev/null
{ grep -q '16×16' "$work/console" && grep -q 'rank₁' "$work/console"; } || fail "the console showed $(cat "$work/console")"
printf '\ufeffcell 9 6\r\n' | iconv -f UTF-8 -t UTF-16LE >"guión 1.txt"
[ "$(prompt relscope query sample:k2-10x10 --script "guión 1.txt")" = true ] || fail "a script in UTF-16 was not read"
[[ $(prompt relscope rdf "$(winepath -w "$installed/app/sample-data/rivers.ttl")" ':Elbe :passes ?city') == *Dresden* ]] ||
  fail "rdf did not find its solution"
prompt relscope render sample:brwt-8x9 -s brwt -o figure.png
shows_structure figure.png || fail "render drew no structure"

if [ $# -gt 0 ]; then
  graph=$(cd "$OLDPWD" && realpath "$1")
  answer=$(prompt relscope query "$(winepath -w "$graph")" successors 0)
  [ "$answer" = "$(java -jar "$root/app/target/relscope.jar" query "$graph" successors 0)" ] ||
    fail "the successors of 0 are not $answer"
  echo "The successors of 0 in $(basename "$graph") are $answer."
fi

# The second time it saves over a file.
prompt relscope convert sample:k2-10x10 "práctica 1.relscope"
prompt relscope convert sample:brwt-8x9 "práctica 1.relscope"
# Windows lays the user's file types over the machine's, and Wine looks only at the machine's.
wine reg copy 'HKCU\Software\Classes' 'HKLM\Software\Classes' /s /f >/dev/null
wine start "práctica 1.relscope" </dev/null >"$work/window" 2>&1
window=$(timeout 180 xdotool search --sync --onlyvisible --name 'ctica 1.*Relscope') ||
  fail "the workspace did not open through its file type"
expect_structure_in "$window" "$picture"
wine taskkill /f /im RelscopeWindow.exe >/dev/null
[ ! -s "$work/window" ] || fail "the window printed: $(cat "$work/window")"

unzip -q "$archive"
[ "$(prompt 'Relscope\relscope' query sample:k2-10x10 cell 9 6)" = true ] || fail "the archive's program did not answer"

wine msiexec /x "$(winepath -w "$msi")" /qn </dev/null || fail "uninstalling failed"
left=$(
  find "$home/AppData/Local" "$home/AppData/Roaming/Microsoft" -iname '*relscope*'
  wine uninstaller --list | grep Relscope || true
  registry 'HKCU\Software\Classes' /s | grep -i relscope || true
)
[ -z "$left" ] || fail "uninstalling left these: $left"
[ "$(user_path)" = 'C:\mine' ] || fail "uninstalling left the PATH as $(user_path)"
echo "The .msi of $(($(stat -c %s "$msi") / 1000000)) MB installs, upgrades, runs and uninstalls. See $picture."
