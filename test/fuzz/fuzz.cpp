// SPDX-License-Identifier: GPL-3.0-or-later
// The libFuzzer target for one parser, which the macro FLESHOUT_FORMAT names. Whatever the bytes,
// it must give content whose indices are in range, or throw a `Format_error`.

#include "io/files.h"
#include "io/formats.h"
#include "io/json/dual_json.h"
#include "io/view_formats.h"
#include "occt/step_mending.h"

#include <cstdint>
#include <cstdlib>
#include <functional>
#include <map>

namespace {

using namespace CGAL::Solid_reconstruction::internal;

// Our part of reading STEP, before Open CASCADE's.
Content restate_step(const std::string& bytes) {
  try {
    fleshout::occt::Step_text file(bytes);
    fleshout::occt::mend_step(file);
    if (file.text().empty()) std::abort();
  } catch (const std::runtime_error& error) {
    throw Format_error(error.what());
  }
  return {};
}

const std::map<std::string, std::function<Content(std::string)>> parsers{
    {"csv", read_csv},
    {"dxf", [](std::string bytes) { return read_dxf(std::move(bytes), {}); }},
    {"obj", read_obj},
    {"off", read_off},
    {"ply", read_ply},
    {"polylines", read_polylines},
    {"step", restate_step},
    {"stl", read_stl},
    {"vtk", read_vtk},
    {"svg", [](std::string bytes) { return read_svg(std::move(bytes), {}); }},
    {"json", [](std::string bytes) {
       bytes.find("planes") != std::string::npos ? void(read_dual_json(std::move(bytes)))
                                                 : void(read_views_json(std::move(bytes)));
       return Content();
     }}};

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    const Content content = parsers.at(FLESHOUT_FORMAT)({data, data + size});
    const auto check = [&](std::size_t index) {
      if (index >= content.number_of_vertices()) std::abort();
    };
    for (const auto& edge : content.wire_frame.edges) check(std::max(edge.source, edge.target));
    for (const Content::Polygon& polygon : content.polygons) {
      for (const std::size_t corner : polygon.corners) check(corner);
    }
  } catch (const Format_error&) {
    // A refusal is a right answer.
  }
  return 0;
}
