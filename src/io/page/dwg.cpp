// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/Child_process.h"
#include "io/files.h"
#include "io/page/pages.h"

#include <cstdlib>

namespace CGAL::Solid_reconstruction::internal {
namespace {

namespace fs = std::filesystem;

// Only this user can enter it.
class Private_folder {
public:
  Private_folder() {
    std::error_code error;
    std::string name = (fs::temp_directory_path(error) / "fleshout-XXXXXX").string();
    if (error || mkdtemp(name.data()) == nullptr)
      throw Format_error("no temporary folder can be made to convert it in; set TMPDIR");
    path_ = name;
  }
  ~Private_folder() {
    std::error_code error;
    fs::remove_all(path_, error);
  }
  Private_folder(const Private_folder&) = delete;
  Private_folder& operator=(const Private_folder&) = delete;

  fs::path operator/(const char* name) const { return path_ / name; }

private:
  fs::path path_;
};

}  // namespace

std::string dwg_as_dxf(const fs::path& path, const std::function<bool()>& go_on) {
  const std::string bytes = read_bytes(path);
  if (bytes.compare(0, 2, "AC") != 0) throw Format_error("it is no DWG file");
  const Private_folder folder;
  write_whole(folder / "sheet.dwg", bytes);
  const Child_process converter({"dwg2dxf", "-o", folder / "sheet.dxf", folder / "sheet.dwg"});
  if (!converter.has_started())
    throw Format_error(
        "DWG is read through LibreDWG's dwg2dxf, which is not on the PATH; install it, such as "
        "with `conda install -c conda-forge libredwg`, or save the drawing as DXF or PDF");
  converter.answer("", go_on);
  std::error_code error;
  std::string dxf = fs::exists(folder / "sheet.dxf", error) ? read_bytes(folder / "sheet.dxf") : "";
  constexpr std::size_t last_line = 8;
  if (dxf.size() < last_line || dxf.find("EOF", dxf.size() - last_line) == std::string::npos)
    throw Format_error("dwg2dxf could not convert it; save the drawing as DXF or PDF");
  return dxf;
}

}  // namespace CGAL::Solid_reconstruction::internal
