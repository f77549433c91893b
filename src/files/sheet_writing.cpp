// SPDX-License-Identifier: GPL-3.0-or-later
// Drawing sheets as DXF of release 12, and as SVG.

#include "io/curve_writing.h"
#include "io/dxf/Dxf_writer.h"
#include "io/files.h"
#include "io/view_formats.h"
#include "sheet/Extent.h"
#include "views/Camera.h"
#include "views/straightened.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

Extent extent_of(const Sketch& sheet, const std::vector<Drawn_curve>& curves) {
  return internal::extent_of(
      straightened(
          {"", projection_from(Side::top), {sheet.lines.begin(), sheet.lines.end()}, {}, curves},
          std::nullopt)
          .lines);
}

std::string layer_of(const Drawn_curve& drawn) {
  return internal::layer_of({{{}, {}, drawn.type}});
}

// A length for dashes that suits the sheet, and has a short decimal.
Rational dash_for(const Extent& extent) {
  const Rational size = std::max(extent.width(), extent.height());
  Rational dash = 1;
  while (dash * 100 < size) dash *= 2;
  while (size > 0 && dash * 50 > size) dash /= 2;
  return dash;
}

void add_tables(Dxf_writer& out, const Rational& dash) {
  out.begin_section("TABLES");
  out.add({{0, "TABLE"}, {2, "LTYPE"}, {70, "2"}});
  out.add({{0, "LTYPE"}, {2, "CONTINUOUS"}, {70, "0"}, {3, "Solid"}});
  out.add({{72, "65"}, {73, "0"}, {40, "0"}});
  out.add({{0, "LTYPE"}, {2, "HIDDEN"}, {70, "0"}, {3, "Dashed"}});
  out.add({{72, "65"}, {73, "2"}, {40, to_decimal(dash * 3 / 2)}});
  out.add({{49, to_decimal(dash)}, {49, to_decimal(-dash / 2)}});
  out.add({{0, "ENDTAB"}, {0, "TABLE"}, {2, "LAYER"}, {70, "2"}});
  out.add({{0, "LAYER"}, {2, "VISIBLE"}, {70, "0"}, {62, "7"}, {6, "CONTINUOUS"}});
  out.add({{0, "LAYER"}, {2, "HIDDEN"}, {70, "0"}, {62, "7"}, {6, "HIDDEN"}});
  out.add({{0, "ENDTAB"}, {0, "ENDSEC"}});
}

}  // namespace

std::string layer_of(const Sketch::Line& line) {
  if (line.role == Line_role::link) return "LINK";
  const std::string type = line.type == Line_type::hidden ? "HIDDEN" : "VISIBLE";
  return line.role == Line_role::edge
             ? type
             : type + (line.role == Line_role::curve ? "_CURVE" : "_ARTIFICIAL");
}

std::string write_dxf_sheet(const Sketch& sheet, const std::vector<Drawn_curve>& curves) {
  Dxf_writer out;
  add_tables(out, dash_for(extent_of(sheet, curves)));
  out.begin_section("ENTITIES");
  for (const Sketch::Line& line : sheet.lines) {
    out.add(0, "LINE");
    out.add(8, layer_of(line));
    out.add(10, flat(line.from));
    out.add(11, flat(line.to));
  }
  for (const Drawn_curve& drawn : curves) add_curve(out, drawn.curve, layer_of(drawn));
  return std::move(out).finish();
}

std::string write_svg_sheet(const Sketch& sheet, const std::vector<Drawn_curve>& curves) {
  const Extent extent = extent_of(sheet, curves);
  const Rational dash = dash_for(extent);
  const Rational margin = 3 * dash;
  std::string text = R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox=")" +
                     to_decimal(extent.low.u - margin) + " " + to_decimal(-extent.high.v - margin) +
                     " " + to_decimal(extent.width() + 2 * margin) + " " +
                     to_decimal(extent.height() + 2 * margin) +
                     R"(" stroke="black" fill="none" style="background: white">)" + "\n";
  std::map<std::string, std::string> groups;
  for (const Sketch::Line& line : sheet.lines) {
    groups[lower_case(layer_of(line))] +=
        "<line x1=\"" + to_decimal(line.from.u) + "\" y1=\"" + to_decimal(-line.from.v) +
        "\" x2=\"" + to_decimal(line.to.u) + "\" y2=\"" + to_decimal(-line.to.v) + "\"/>\n";
  }
  for (const Drawn_curve& drawn : curves)
    groups[lower_case(layer_of(drawn))] += "<path d=\"" + svg_path_of(drawn.curve) + "\"/>\n";
  const std::string thick =
      R"(" stroke-linecap="round" stroke-width=")" + to_decimal(dash / 4) + "\">\n";
  const std::string dashed = R"(" stroke-width=")" + to_decimal(dash / 8) +
                             R"(" stroke-dasharray=")" + to_decimal(dash) + " " +
                             to_decimal(dash / 2) + "\">\n";
  for (const auto& [name, lines] : groups)
    text.append("<g id=\"")
        .append(name)
        .append(has_word(name, "visible") ? thick : dashed)
        .append(lines)
        .append("</g>\n");
  return text + "</svg>\n";
}

}  // namespace CGAL::Solid_reconstruction::internal
