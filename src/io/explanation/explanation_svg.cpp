// SPDX-License-Identifier: GPL-3.0-or-later
// An axonometric picture of the input with numbered marks, above a list of the messages.

#include "geometry/Box.h"
#include "io/explanation/explanation.h"
#include "io/text/encoding.h"

#include <iomanip>
#include <locale>
#include <sstream>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr double width = 900;
constexpr double border = 40;
constexpr double largest_height = 600;
constexpr double line_height = 19;
constexpr std::size_t line_length = 105;

// Looks from a direction in which the corners of a box do not hide one another, with z up; or from
// above, at what is flat.
class Picture_frame {
public:
  explicit Picture_frame(const Wire_frame& wire_frame)
      : origin_(wire_frame.edges.empty() ? Point()
                                         : wire_frame.vertices[wire_frame.edges[0].source]) {
    is_flat_ = std::all_of(wire_frame.vertices.begin(), wire_frame.vertices.end(),
                           [&](const Point& p) { return p.z == origin_.z; });
    box_.add(project(origin_));
    for (const Wire_frame::Edge& edge : wire_frame.edges) {
      for (const std::size_t end : {edge.source, edge.target})
        box_.add(project(wire_frame.vertices[end]));
    }
    const Vector<double> size = box_.high - box_.low;
    const double shrink = std::max(size.at[0] / (width - 2 * border), size.at[1] / largest_height);
    scale_ = std::isnormal(shrink) ? 1 / shrink : 1;
  }

  double height() const { return (box_.high.at[1] - box_.low.at[1]) * scale_ + 2 * border; }
  double x(const Point& p) const {
    return width / 2 + (project(p).at[0] - box_.centre().at[0]) * scale_;
  }
  double y(const Point& p) const { return border + (box_.high.at[1] - project(p).at[1]) * scale_; }

private:
  Vector<double> project(const Point& p) const {
    const Vector<double> v{{Rational(p.x - origin_.x).get_d(), Rational(p.y - origin_.y).get_d(),
                            Rational(p.z - origin_.z).get_d()}};
    if (is_flat_) return v;
    return {{dot(v, {{0.848, 0.530, 0}}), dot(v, {{-0.224, 0.358, 0.906}}), 0}};
  }

  Point origin_;
  bool is_flat_ = false;
  Box box_;
  double scale_ = 1;
};

}  // namespace

std::string escaped_for_svg(const std::string& text) {
  std::string result;
  for (const char c : printable(text))
    result += c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : std::string(1, c);
  return result;
}

std::vector<std::string> wrapped_for_svg(std::string text) {
  std::vector<std::string> lines;
  while (text.size() > line_length) {
    std::size_t end = std::min(text.rfind(' ', line_length), line_length);
    // Not within a character of UTF-8.
    while (end > 1 && (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80U) --end;
    lines.push_back(text.substr(0, end));
    text.erase(0, text[end] == ' ' ? end + 1 : end);
  }
  lines.push_back(text);
  return lines;
}

std::string explain_as_svg(const Explanation& explanation) {
  const Wire_frame& wire_frame = explanation.wire_frame;
  const Picture_frame view(wire_frame);
  std::ostringstream out;
  out.imbue(std::locale::classic());
  out << std::fixed << std::setprecision(1);
  const auto add_line = [&](const Point& a, const Point& b) {
    out << 'M' << view.x(a) << ' ' << view.y(a) << 'L' << view.x(b) << ' ' << view.y(b) << '\n';
  };
  out << R"(<path id="input" stroke="#777" d=")";
  for (const Wire_frame::Edge& edge : wire_frame.edges)
    add_line(wire_frame.vertices[edge.source], wire_frame.vertices[edge.target]);
  out << "\"/>\n";

  double y = view.height();
  std::size_t number = 0;
  for (const Diagnostic& diagnostic : explanation.diagnostics) {
    out << R"(<g class="fault" stroke="#d11" stroke-width="3" fill="none"><title>)"
        << escaped_for_svg(diagnostic.message) << "</title>\n<path d=\"";
    for (const auto& [a, b] : diagnostic.edges) add_line(a, b);
    out << "\"/>\n";
    for (const Point& spot : Explanation::spots(diagnostic))
      out << R"(<circle r="9" cx=")" << view.x(spot) << "\" cy=\"" << view.y(spot) << "\"/>\n";
    out << "</g>\n";
    const auto add_number = [&](double left, double base) {
      out << R"(<text fill="#d11" font-weight="bold" x=")" << left << "\" y=\"" << base << "\">"
          << number << "</text>\n";
    };
    ++number;
    if (!diagnostic.at.empty())
      add_number(view.x(diagnostic.at.back()) + 12, view.y(diagnostic.at.back()) - 10);
    add_number(border, y + line_height);
    for (const std::string& line : wrapped_for_svg(diagnostic.message)) {
      out << "<text x=\"" << border + 28 << "\" y=\"" << (y += line_height) << "\">"
          << escaped_for_svg(line) << "</text>\n";
    }
  }
  const std::string size =
      R"(width="900" height=")" + std::to_string(std::lround(y + line_height)) + '"';
  return "<svg xmlns=\"http://www.w3.org/2000/svg\" " + size +
         R"( font-family="sans-serif" font-size="14" stroke-linecap="round">)" +
         "\n<rect fill=\"white\" " + size + "/>\n" + out.str() + "</svg>\n";
}

}  // namespace CGAL::Solid_reconstruction::internal
