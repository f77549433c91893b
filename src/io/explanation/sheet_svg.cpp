// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/explanation/sheet_svg.h"

#include "fitting/Place.h"
#include "fitting/conversions.h"
#include "io/explanation/explanation.h"
#include "support/Diagnostic_kind.h"
#include "views/Camera.h"
#include "views/straightened.h"

#include <iomanip>
#include <sstream>

namespace CGAL::Solid_reconstruction::internal {
namespace {

struct Legend {
  const char *name, *colour;
  double weight;
};

// In the order of the roles, and then for what is drawn over the sheet.
constexpr std::array<Legend, 10> legends{{{"visible", "#000", 1.6},
                                          {"hidden", "#15c", 1.2},
                                          {"thin", "#0aa", 0.8},
                                          {"centre-line", "#a6d", 0.6},
                                          {"hatching", "#c80", 0.8},
                                          {"annotation", "#aaa", 0.6},
                                          {"other-view", "#cb9", 0.8},
                                          {"struck-out", "#f9c", 1.6},
                                          {"solid", "#1b1", 0.7},
                                          {"left-over", "#d11", 3}}};

class Sheet_picture {
public:
  explicit Sheet_picture(const Sheet_reading& reading) {
    for (const Sheet_reading::Stroke& stroke : reading.strokes) {
      for (const auto& [x, y] : stroke.points) box_.add(Place{{x, y, 0}});
    }
    scale_ = (page_width - 2 * gap) / std::max((box_.high - box_.low)[Axis::x], diagonal(box_) / 2);
    bottom_ = y(box_.low[Axis::y]) + gap;
    out_.imbue(std::locale::classic());
    out_ << std::fixed << std::setprecision(2);
  }

  void add_lines(std::size_t kind, const std::vector<Places>& polylines) {
    const Legend& legend = legends.at(kind);
    if (polylines.empty()) return;
    out_ << "<path class=\"" << legend.name << R"(" fill="none" stroke=")" << legend.colour
         << "\" stroke-width=\"" << legend.weight << "\" d=\"";
    for (const Places& polyline : polylines) {
      for (const Place& place : polyline)
        out_ << (&place == polyline.data() ? "\nM" : "L") << x(place[Axis::x]) << ' '
             << y(place[Axis::y]);
    }
    out_ << "\"/>\n<text x=\"" << gap + 100 * static_cast<double>(kind) << "\" y=\"" << bottom_
         << "\" fill=\"" << legend.colour << "\">" << legend.name << "</text>\n";
  }

  void add_text(const Sheet_reading::Text& text, const char* colour) {
    out_ << "<text fill=\"" << colour << "\" font-size=\"" << text.height * scale_ * 0.8
         << "\" transform=\"translate(" << x(text.start[0]) << ' ' << y(text.start[1])
         << ") rotate("
         << -std::atan2(text.end[1] - text.start[1], text.end[0] - text.start[0]) * 180 / half_turn
         << ")\">" << escaped_for_svg(text.text) << "</text>\n";
  }

  void add_name(const View& view) {
    Box own;
    for (const Drawn_line& line : view.lines)
      own.add(box_of({approximate(flat(line.from)), approximate(flat(line.to))}));
    const std::array start{own.low[Axis::x], own.high[Axis::y] + 4 / scale_};
    if (box_.overlaps(own))
      add_text({view.name, start, {start[0] + 1, start[1]}, 20 / scale_}, "#1b1");
  }

  void add_message(const std::string& message) {
    for (const std::string& line : wrapped_for_svg(message))
      out_ << "<text x=\"" << gap << "\" y=\"" << (bottom_ += gap) << "\">" << escaped_for_svg(line)
           << "</text>\n";
  }

  std::string finish() const {
    const std::string size =
        R"(width="1200" height=")" + std::to_string(std::lround(bottom_ + gap)) + '"';
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" " + size +
           R"( font-family="sans-serif" font-size="14" stroke-linecap="round">)" +
           "\n<rect fill=\"white\" " + size + "/>\n" + out_.str() + "</svg>\n";
  }

private:
  static constexpr double page_width = 1200, gap = 20;
  double x(double u) const { return gap + (u - box_.low[Axis::x]) * scale_; }
  double y(double v) const { return 2 * gap + (box_.high[Axis::y] - v) * scale_; }

  Box box_;
  double scale_, bottom_;
  std::ostringstream out_;
};

}  // namespace

std::string explain_sheet(const Views_file& file, const std::vector<Diagnostic>& diagnostics,
                          const Views& redrawn) {
  std::array<std::vector<Places>, legends.size()> lines;
  for (const Sheet_reading::Stroke& stroke : file.reading.strokes) {
    Places& own = lines.at(static_cast<std::size_t>(stroke.role)).emplace_back();
    for (const auto& [x, y] : stroke.points) own.push_back({{x, y, 0}});
  }
  for (const View& view : straightened(redrawn, std::nullopt).views) {
    for (const Drawn_line& line : view.lines)
      lines[lines.size() - 2].push_back({approximate(flat(line.from)), approximate(flat(line.to))});
  }
  for (const Diagnostic& diagnostic : diagnostics) {
    if (!diagnostic.view || kind_of(diagnostic) == Diagnostic_kind::guess) continue;
    for (const auto& [a, b] : diagnostic.edges)
      lines.back().push_back({approximate(a), approximate(b)});
  }
  Sheet_picture picture(file.reading);
  for (const Sheet_reading::Text& text : file.reading.texts) picture.add_text(text, "#aaa");
  for (std::size_t i = 0; i < lines.size(); ++i) picture.add_lines(i, lines[i]);
  for (const View& view : straightened(file.views, std::nullopt).views) picture.add_name(view);
  for (const std::vector<Diagnostic>* list : {&file.notes, &diagnostics}) {
    for (const Diagnostic& own : *list) picture.add_message(own.message);
  }
  return picture.finish();
}

}  // namespace CGAL::Solid_reconstruction::internal
