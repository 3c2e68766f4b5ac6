# Shared by the checks of the installers, which define "fail". It needs ImageMagick.

# Whether a picture shows a structure: in the light theme the first two levels have these hues, which no control has.
shows_structure() {
  local hue pixels
  for hue in '#1f66b8' '#0b7f70'; do
    pixels=$(convert "$1" -alpha off -fill black +opaque "$hue" -fill white -opaque "$hue" -format '%[fx:round(mean*w*h)]' info:)
    [ "${pixels:-0}" -ge 200 ] || return 1
  done
}

# Photographs a window into a file until it shows a structure, as its title changes before anything is drawn.
expect_structure_in() {
  local deadline=$((SECONDS + 120))
  until import -window "$1" "$2" && shows_structure "$2"; do
    [ $SECONDS -lt $deadline ] || fail "the window shows no structure; see $2"
    sleep 2
  done
}
