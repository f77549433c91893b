// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/helpers.h"

#include <dlfcn.h>
#include <unistd.h>
#include <cstdlib>
#include <filesystem>

namespace CGAL::Solid_reconstruction::internal {
namespace {

namespace fs = std::filesystem;

// Empty if the system does not tell.
fs::path running_program() {
  std::error_code error;
  fs::path path = fs::read_symlink("/proc/self/exe", error);
  if (!error) return path;
  // The loader knows the file that holds this function.
  Dl_info place{};
  if (dladdr(reinterpret_cast<void*>(&running_program), &place) == 0 ||
      place.dli_fname == nullptr || !fs::path(place.dli_fname).has_parent_path())
    return {};
  return fs::canonical(place.dli_fname, error);
}

}  // namespace

std::string find_helper(const char* name, const char* variable) {
  if (const char* chosen = std::getenv(variable)) return chosen;
  for (const fs::path& folder :
       {running_program().parent_path(), fs::path(FLESHOUT_INSTALLED_PROGRAMS),
        fs::path(FLESHOUT_BUILT_PROGRAMS)}) {
    if (folder.is_absolute() && access((folder / name).c_str(), X_OK) == 0) return folder / name;
  }
  return name;
}

}  // namespace CGAL::Solid_reconstruction::internal
