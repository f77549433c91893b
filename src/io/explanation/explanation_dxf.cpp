// SPDX-License-Identifier: GPL-3.0-or-later
// DXF of release 12, which every CAD program reads. The input is grey on the layer INPUT, the marks
// are red on FAULTS, and the messages are on NOTES.

#include "io/dxf/Dxf_writer.h"
#include "io/explanation/explanation.h"
#include "io/text/encoding.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// A value may have 255 bytes. Three characters begin control sequences, and old versions have no
// UTF-8.
std::string dxf_text(const std::string& message) {
  constexpr std::size_t longest = 250;
  std::string text;
  for (const char32_t c : code_points_of(printable(message))) {
    if (text.size() + (c > '~' ? 7 : 1) > longest) return text + "...";
    if (c > '~' && c <= 0xFFFF) {
      text += "\\U+";
      for (const unsigned shift : {12U, 8U, 4U, 0U}) text += "0123456789ABCDEF"[c >> shift & 15U];
    } else {
      text += c > '~' || c == '%' || c == '\\' || c == '^' ? '?' : static_cast<char>(c);
    }
  }
  return text;
}

class Explanation_writer : public Dxf_writer {
public:
  void begin(const char* type, const char* layer, const Point& at) {
    add(0, type);
    add(8, layer);
    add(62, layer == std::string_view("INPUT") ? "8" : "1");
    add(10, at);
  }

  void line(const char* layer, const Point& a, const Point& b) {
    begin("LINE", layer, a);
    add(11, b);
  }

  void note(const Point& at, const Rational& height, const std::string& message) {
    begin("TEXT", "NOTES", at);
    add(40, to_decimal(height));
    add(1, dxf_text(message));
  }
};

}  // namespace

std::string explain_as_dxf(const Explanation& explanation) {
  const Wire_frame& wire_frame = explanation.wire_frame;
  Explanation_writer out;
  out.begin_section("ENTITIES");
  Point corner = wire_frame.vertices.empty() ? Point() : wire_frame.vertices[0];
  for (const Wire_frame::Edge& edge : wire_frame.edges) {
    out.line("INPUT", wire_frame.vertices[edge.source], wire_frame.vertices[edge.target]);
    for (const Point* p : {&wire_frame.vertices[edge.source], &wire_frame.vertices[edge.target]}) {
      corner = {std::min(corner.x, p->x), std::min(corner.y, p->y), std::min(corner.z, p->z)};
    }
  }
  const Rational size = explanation.mark_size();
  std::size_t count = 0;
  for (const Diagnostic& diagnostic : explanation.diagnostics) {
    const std::string number = std::to_string(++count);
    for (const auto& [a, b] : diagnostic.edges) out.line("FAULTS", a, b);
    for (const Point& spot : Explanation::spots(diagnostic)) {
      out.begin("CIRCLE", "FAULTS", spot);
      out.add(40, to_decimal(size));
    }
    if (!diagnostic.at.empty()) out.note(diagnostic.at[0], size, number);
    out.note({corner.x, corner.y - size * (2 * count + 2), corner.z}, size,
             number + ": " + diagnostic.message);
  }
  return std::move(out).finish();
}

}  // namespace CGAL::Solid_reconstruction::internal
