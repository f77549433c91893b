# Shared by the scripts that build: installs Debian packages that are missing, and builds.
# Everything is printed on standard error, so that standard output is the program's alone.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

build_packages=(ca-certificates ccache cmake g++ ninja-build libcadical-dev libcgal-dev libcli11-dev
  libeigen3-dev libgmp-dev libmpfr-dev libpugixml-dev libtbb-dev nlohmann-json3-dev
  libocct-data-exchange-dev libocct-modeling-algorithms-dev
  libmupdf-dev libfreetype-dev libgumbo-dev libharfbuzz-dev libjbig2dec0-dev libjpeg-dev libmujs-dev
  libopenjp2-7-dev zlib1g-dev libtesseract-dev tesseract-ocr-eng)
viewer_packages=(fonts-dejavu-core libcgal-qt5-dev libgl1-mesa-dri libqt5opengl5-dev libqt5svg5-dev
  qtbase5-dev)

# usage: install_packages PACKAGE...
install_packages() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian; going on as if the like of these were installed: $*" >&2
    return
  fi
  local missing=() as_root=() package
  for package in "$@"; do
    dpkg-query --show --showformat='${db:Status-Status}\n' "$package" 2>/dev/null |
      grep --quiet --line-regexp installed || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing ${missing[*]}" >&2
  if [ "$(id -u)" != 0 ]; then
    if ! command -v sudo >/dev/null; then
      echo "That needs root. As root, run: apt-get install ${missing[*]}" >&2
      exit 2
    fi
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq --yes --no-install-recommends "${missing[@]}" >&2
}

# usage: build FOLDER TARGET [CMAKE_OPTION...]
build() {
  local folder=$root/$1 target=$2
  shift 2
  if [ $# -gt 0 ] || [ ! -f "$folder/build.ninja" ]; then
    cmake -S "$root" -B "$folder" -G Ninja --log-level=WARNING "$@" >&2
  fi
  # A file that uses Nef polyhedra takes up to 3 GB to compile.
  local jobs room
  jobs=$(nproc)
  room=$(awk '/^MemTotal/ { print int($2 / 2500000) }' /proc/meminfo 2>/dev/null || echo "$jobs")
  cmake --build "$folder" --target "$target" --parallel $((room < 1 ? 1 : room < jobs ? room : jobs)) >&2
}
