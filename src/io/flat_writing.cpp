// SPDX-License-Identifier: GPL-3.0-or-later
// A flat pattern with its table of bends, as DXF of release 12 and as SVG.

#include "fitting/Curve_evaluator.h"
#include "fitting/conversions.h"
#include "fitting/margins.h"
#include "io/dxf/Dxf_writer.h"
#include "io/files.h"

#include <CGAL/Solid_reconstruction/IO.h>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

using Flat_loop = Flat_pattern::Loop;

struct Flat_layer {
  const char* name;
  int dxf_colour;
  const char* svg_style;
};

constexpr Flat_layer outline_layer{"OUTLINE", 7, R"(stroke="black")"};
constexpr Flat_layer hole_layer{"HOLES", 5, R"(stroke="#0050b0")"};
constexpr Flat_layer formed_layer{"FORMED", 6, R"(stroke="#a000a0")"};
constexpr Flat_layer up_layer{"BEND_UP", 3, R"(stroke="#008020")"};
constexpr Flat_layer down_layer{"BEND_DOWN", 1, R"(stroke="#d02000")"};
constexpr Flat_layer text_layer{"BEND_TABLE", 8, R"(fill="#333" font-family="monospace")"};

struct Label {
  double x, y;
  std::string text;
};

// What is drawn, in either format.
class Flat_drawing {
public:
  explicit Flat_drawing(const Flat_pattern& flat) : flat_(flat) {
    for (const Flat_loop& loop : flat.outline) {
      for (std::size_t i = 0; i < loop.size(); ++i) {
        const Flat_pattern::Corner& next = loop[(i + 1) % loop.size()];
        const double rise =
            std::abs(loop[i].bulge) * std::hypot(next.x - loop[i].x, next.y - loop[i].y) / 2;
        for (const Flat_pattern::Corner& end : {loop[i], next})
          box_.add(Box{{{end.x, end.y, 0}}, {{end.x, end.y, 0}}}.widened(rise));
      }
    }
    const Vector<double> extent = box_.high - box_.low;
    height_ = std::min(std::max(extent.at[0], extent.at[1]) / 60,
                       std::min(extent.at[0], extent.at[1]) / 8);
    add_table();
  }

  bool is_sound() const { return std::isnormal(height_) && height_ > 0; }

  std::string as_dxf(std::optional<Unit> unit) const {
    Dxf_writer out;
    out.add_header(unit);
    out.begin_section("TABLES");
    out.add({{0, "TABLE"}, {2, "LAYER"}, {70, "6"}});
    for (const Flat_layer& layer :
         {outline_layer, hole_layer, formed_layer, up_layer, down_layer, text_layer})
      out.add({{0, "LAYER"},
               {2, layer.name},
               {70, "0"},
               {62, std::to_string(layer.dxf_colour)},
               {6, "CONTINUOUS"}});
    out.add({{0, "ENDTAB"}, {0, "ENDSEC"}});
    out.begin_section("ENTITIES");
    for (const auto& [layer, loops] : loops_by_layer()) {
      for (const Flat_loop& loop : *loops) add_loop(loop, layer.name, out);
    }
    for (const Flat_pattern::Bend& bend : flat_.bends) {
      out.add({{0, "LINE"},
               {8, (bend.is_up ? up_layer : down_layer).name},
               {10, text(bend.line[0][0])},
               {20, text(bend.line[0][1])},
               {11, text(bend.line[1][0])},
               {21, text(bend.line[1][1])}});
    }
    for (const Label& label : labels_)
      out.add({{0, "TEXT"},
               {8, text_layer.name},
               {10, text(label.x)},
               {20, text(label.y)},
               {40, text(0.7 * height_)},
               {1, label.text}});
    return std::move(out).finish();
  }

  std::string as_svg(std::optional<Unit> unit) const {
    const Box box = box_.widened(height_);
    const std::string width = text(box.high.at[0] - box.low.at[0]);
    const std::string height = text(box.high.at[1] - box.low.at[1]);
    std::string svg = R"(<svg xmlns="http://www.w3.org/2000/svg" )";
    if (unit == Unit::millimetre || unit == Unit::centimetre || unit == Unit::inch) {
      const std::string symbol(to_string(*unit));
      svg += "width=\"" + width + symbol + "\" height=\"" + height + symbol + "\" ";
    }
    svg += "viewBox=\"" + text(box.low.at[0]) + " " + text(-box.high.at[1]) + " " + width + " " +
           height + R"(" fill="none" style="background: white" stroke-width=")" +
           text(height_ / 10) + "\">\n";
    const auto add_group = [&](const Flat_layer& layer, const std::string& content) {
      svg += "<g id=\"" + lower_case(layer.name) + "\" " + layer.svg_style + ">\n" + content +
             "</g>\n";
    };
    for (const auto& [layer, loops] : loops_by_layer()) {
      std::string paths;
      for (const Flat_loop& loop : *loops) paths += path_of(loop);
      add_group(layer, paths);
    }
    std::array<std::string, 3> groups;
    for (const Flat_pattern::Bend& bend : flat_.bends) {
      groups[bend.is_up ? 0 : 1] += "<path d=\"M" + pair(bend.line[0][0], bend.line[0][1]) + "L" +
                                    pair(bend.line[1][0], bend.line[1][1]) + "\"/>\n";
    }
    for (const Label& label : labels_) {
      groups[2] += R"(<text xml:space="preserve" x=")" + text(label.x) + "\" y=\"" +
                   text(-label.y) + "\" font-size=\"" + text(height_) + "\">" + label.text +
                   "</text>\n";
    }
    add_group(up_layer, groups[0]);
    add_group(down_layer, groups[1]);
    add_group(text_layer, groups[2]);
    return svg + "</svg>\n";
  }

private:
  std::string text(double length) const {
    return to_decimal(rounded(length, margin::pattern_digits * height_));
  }
  std::string pair(double x, double y) const { return text(x) + "," + text(-y); }

  std::array<std::pair<Flat_layer, const std::vector<Flat_loop>*>, 3> loops_by_layer() const {
    return {{{outline_layer, &flat_.outline},
             {hole_layer, &flat_.holes},
             {formed_layer, &flat_.formed}}};
  }

  void add_table() {
    const auto brief = [](double value) {
      return to_decimal(rounded(value, margin::table_digits * std::min(1.0, std::abs(value))));
    };
    const auto cell = [](std::string word) {
      return word.append(word.size() < 11 ? 11 - word.size() : 1, ' ');
    };
    const double left = box_.low.at[0];
    const auto add_row = [&](const std::string& row) {
      labels_.push_back({left, box_.low.at[1] - 1.5 * height_, row});
      box_.add(Vector<double>{
          {left + 0.61 * height_ * static_cast<double>(row.size()), labels_.back().y, 0}});
    };
    add_row("");
    labels_.clear();
    add_row("Thickness " + brief(flat_.thickness) + ", K-factor " + brief(flat_.k_factor));
    if (!flat_.bends.empty())
      add_row(cell("Bend") + cell("Direction") + cell("Angle") + cell("Radius") + "Length");
    for (std::size_t i = 0; i < flat_.bends.size(); ++i) {
      const Flat_pattern::Bend& bend = flat_.bends[i];
      const std::string number = std::to_string(i + 1);
      add_row(cell(number) + cell(bend.is_up ? "up" : "down") + cell(brief(bend.angle)) +
              cell(brief(bend.radius)) + brief(bend.length));
      const auto along = [&](std::size_t axis) {
        return 0.8 * bend.line[0][axis] + 0.2 * bend.line[1][axis] + height_ / 4;
      };
      labels_.push_back({along(0), along(1), number});
    }
  }

  void add_loop(const Flat_loop& loop, const char* layer, Dxf_writer& out) const {
    if (loop.size() == 2 && std::abs(loop[0].bulge * loop[1].bulge - 1) < margin::half_circle &&
        std::abs(loop[0].bulge - loop[1].bulge) < margin::half_circle) {
      return out.add({{0, "CIRCLE"},
                      {8, layer},
                      {10, text((loop[0].x + loop[1].x) / 2)},
                      {20, text((loop[0].y + loop[1].y) / 2)},
                      {40, text(std::hypot(loop[1].x - loop[0].x, loop[1].y - loop[0].y) / 2)}});
    }
    out.add({{0, "POLYLINE"}, {8, layer}, {66, "1"}, {70, "1"}, {10, "0"}, {20, "0"}, {30, "0"}});
    for (const auto& [x, y, bulge] : loop) {
      out.add({{0, "VERTEX"}, {8, layer}, {10, text(x)}, {20, text(y)}});
      if (bulge != 0) out.add(42, to_decimal(rounded(bulge, margin::short_computation)));
    }
    out.add({{0, "SEQEND"}, {8, layer}});
  }

  std::string path_of(const Flat_loop& loop) const {
    std::string path;
    for (std::size_t i = 0; i < loop.size(); ++i) {
      const auto& [x, y, bulge] = loop[i];
      const Flat_pattern::Corner& next = loop[(i + 1) % loop.size()];
      if (i == 0) path += "M" + pair(x, y);
      if (bulge != 0) {
        const std::string radius =
            text(std::hypot(next.x - x, next.y - y) * (1 + bulge * bulge) / (4 * std::abs(bulge)));
        path.append("A")
            .append(radius)
            .append(",")
            .append(radius)
            .append(std::abs(bulge) > 1 ? " 0 1" : " 0 0")
            .append(bulge < 0 ? " 1" : " 0");
      }
      path += (bulge == 0 ? "L" : " ") + pair(next.x, next.y);
    }
    return "<path d=\"" + path + "Z\"/>\n";
  }

  const Flat_pattern& flat_;
  Box box_;
  double height_ = 0;  // Of a line of text.
  std::vector<Label> labels_;
};

}  // namespace

void write_flat_pattern(const std::filesystem::path& path, const Flat_pattern& flat,
                        std::optional<Unit> unit) {
  check_flat_pattern_path(path);
  const Flat_drawing drawing(flat);
  if (!drawing.is_sound()) throw File_error(path.string() + ": the flat pattern has no outline");
  write_whole(path, has_extension(path, ".dxf") ? drawing.as_dxf(unit) : drawing.as_svg(unit));
}

void check_flat_pattern_path(const std::filesystem::path& path) {
  if (!has_extension(path, ".dxf .svg"))
    throw File_error(path.string() + ": the name must end in one of .dxf .svg");
}

}  // namespace CGAL::Solid_reconstruction
