# Sourced by the scripts beside it: finds out whether there is a display, and provides one where there is none.

has_display() {
  [ "$(uname -s)" != Linux ] || [ -n "${DISPLAY:-}" ]
}

# Takes pairs of library:package, and prints the packages whose libraries are missing.
missing_libraries() {
  local libraries pair
  libraries=$(PATH="$PATH:/sbin:/usr/sbin" ldconfig -p 2>/dev/null || true)
  for pair; do
    [[ $libraries == *"${pair%:*}.so"* ]] || echo "${pair#*:}"
  done
}

# Takes pairs of file:package, and prints the packages whose files are missing.
missing_files() {
  local pair
  for pair; do
    [ -e "${pair%:*}" ] || echo "${pair#*:}"
  done
}

# Prints the Debian packages that are missing: Xvfb, Mesa, the libraries that GLFW loads, what the tests drive them with, and
# fonts for the scripts and emoji that the tour shows.
missing_packages() {
  local pair
  for pair in xvfb-run:xvfb xauth:xauth xdotool:xdotool setxkbmap:x11-xkb-utils; do
    command -v "${pair%:*}" >/dev/null || echo "${pair#*:}"
  done
  missing_libraries libGL:libgl1 libGLX_mesa:libglx-mesa0 libX11:libx11-6 libX11-xcb:libx11-xcb1 libXcursor:libxcursor1 \
    libXext:libxext6 libXi:libxi6 libXinerama:libxinerama1 libXrandr:libxrandr2 libXxf86vm:libxxf86vm1
  compgen -G '/usr/lib*/dri/swrast_dri.so' >/dev/null || compgen -G '/usr/lib/*/dri/swrast_dri.so' >/dev/null ||
    echo libgl1-mesa-dri
  missing_files /usr/share/fonts/truetype/{wqy/wqy-microhei.ttc:fonts-wqy-microhei,noto/NotoSansThai-Regular.ttf:fonts-noto-core} \
    /usr/share/fonts/truetype/noto/NotoColorEmoji.ttf:fonts-noto-color-emoji
}

# As missing_packages, and also what the tests compare text with, and what they need on Wayland: Weston, and the libraries
# that GLFW loads there.
missing_test_packages() {
  missing_packages
  missing_files /usr/bin/hb-shape:libharfbuzz-bin /usr/share/unicode/BidiCharacterTest.txt:unicode-data
  command -v weston >/dev/null || echo weston
  missing_libraries libEGL:libegl1 libEGL_mesa:libegl-mesa0 libwayland-client:libwayland-client0 \
    libwayland-cursor:libwayland-cursor0 libwayland-egl:libwayland-egl1 libxkbcommon:libxkbcommon0
}

# Installs what the named function prints, by default missing_packages.
install_missing_packages() {
  local packages sudo=
  packages=$("${1:-missing_packages}" | tr '\n' ' ')
  packages=${packages% }
  [ -n "$packages" ] || return 0
  if ! command -v apt-get >/dev/null; then
    echo "There is no display, and no apt-get to install a virtual one with." >&2
    echo "Install your system's counterparts of these Debian packages, then try again: $packages" >&2
    return 1
  fi
  if [ "$(id -u)" != 0 ]; then
    if ! command -v sudo >/dev/null; then
      echo "There is no display, and no sudo to install a virtual one with. As root, run: apt-get install $packages" >&2
      return 1
    fi
    sudo=sudo
  fi
  echo "There is no display. Installing a virtual one with ${sudo:+sudo }apt-get: $packages" >&2
  # One dead source fails the update, though the others may have all that is needed.
  $sudo apt-get update -qq >&2 || true
  # shellcheck disable=SC2086 # one word a package
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $packages >&2
}

# Runs a command on a virtual display of its own.
on_virtual_display() {
  install_missing_packages
  env -u WAYLAND_DISPLAY xvfb-run -a -s '-screen 0 1920x1080x24 -noreset' "$@"
}
