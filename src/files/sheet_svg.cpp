// SPDX-License-Identifier: GPL-3.0-or-later
#include "files/sheet_svg.h"

#include "drawing/notes/Note.h"
#include "fitting/Path.h"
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
                                          {"differs", "#d11", 3}}};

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

  // Under the place, or on it.
  void add_remark(const std::string& remark, const std::array<double, 2>& at, double below,
                  const char* colour) {
    out_ << R"(<text class="remark" fill=")" << colour
         << R"(" font-size="9" text-anchor="middle" x=")" << x(at[0]) << "\" y=\""
         << y(at[1]) + below << "\">" << escaped_for_svg(remark) << "</text>\n";
  }

  void add_name(const Sheet_reading::View& view) {
    const std::array start{view.low[0], view.high[1] + 4 / scale_};
    add_text({view.name + (view.is_broken ? ", broken" : ""),
              start,
              {start[0] + 1, start[1]},
              20 / scale_},
             view.is_used ? "#1b1" : "#a87");
  }

  template <std::size_t count>
  void add_legend(const std::array<Legend, count>& all) {
    bottom_ += gap;
    for (std::size_t i = 0; i < count; ++i)
      out_ << "<text x=\"" << gap + 100 * static_cast<double>(i) << "\" y=\"" << bottom_
           << "\" fill=\"" << all[i].colour << "\">" << all[i].name << "</text>\n";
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

// In the order of the roles of text.
constexpr std::array<Legend, 5> text_legends{{{"other text", "#aaa", 0},
                                              {"dimension", "#075", 0},
                                              {"note", "#73b", 0},
                                              {"caption", "#a60", 0},
                                              {"unread", "#d11", 0}}};

const char* colour_of(Sheet_reading::Text::Role role) {
  return text_legends.at(static_cast<std::size_t>(role)).colour;
}

// Each in the colour of its role, with what it was taken to mean.
void add_texts(const Sheet_reading& reading, Sheet_picture& picture) {
  using Result = Sheet_reading::Dimension::Result;
  using Role = Sheet_reading::Text::Role;
  constexpr double below = 14;
  for (const Sheet_reading::Text& text : reading.texts)
    picture.add_text(text, colour_of(text.role));
  for (const Sheet_reading::Dimension& own : reading.dimensions) {
    if (own.page != reading.page) continue;
    const std::string remark =
        own.result == Result::unread || !own.measured
            ? "unread"
            : own.meaning + (own.result == Result::differs
                                 ? "; measures " + drawing::text_of(*own.measured)
                                 : "");
    picture.add_remark(remark, own.at, below,
                       colour_of(own.result == Result::agrees ? Role::dimension : Role::unread));
  }
  for (const Sheet_reading::Note& own : reading.notes) {
    if (own.page == reading.page)
      picture.add_remark(own.meaning.empty() ? "unread" : own.meaning, own.at, below,
                         colour_of(own.meaning.empty() ? Role::unread : Role::note));
  }
  picture.add_legend(text_legends);
}

}  // namespace

std::string explain_sheet(const Views_file& file, const std::vector<Diagnostic>& diagnostics,
                          const Views& redrawn) {
  std::array<std::vector<Places>, legends.size()> lines;
  for (const Sheet_reading::Stroke& stroke : file.reading.strokes) {
    Places& own = lines.at(static_cast<std::size_t>(stroke.role)).emplace_back();
    for (const auto& [x, y] : stroke.points) own.push_back({{x, y, 0}});
  }
  for (const View& view :
       (redrawn.views.empty() ? redrawn : straightened(redrawn, std::nullopt)).views) {
    for (const Drawn_line& line : view.lines)
      lines[lines.size() - 2].push_back({approximate(flat(line.from)), approximate(flat(line.to))});
  }
  for (const Diagnostic& diagnostic : diagnostics) {
    if (!diagnostic.view || kind_of(diagnostic) == Diagnostic_kind::guess) continue;
    for (const auto& [a, b] : diagnostic.edges)
      lines.back().push_back({approximate(a), approximate(b)});
  }
  Sheet_picture picture(file.reading);
  for (std::size_t i = 0; i < lines.size(); ++i) picture.add_lines(i, lines[i]);
  add_texts(file.reading, picture);
  for (const Sheet_reading::View& view : file.reading.views) {
    if (view.page == file.reading.page) picture.add_name(view);
  }
  for (const std::vector<Diagnostic>* list : {&file.notes, &diagnostics}) {
    constexpr std::size_t most_messages = 30;
    for (std::size_t i = 0; i < std::min(list->size(), most_messages); ++i)
      picture.add_message((*list)[i].message);
  }
  return picture.finish();
}

}  // namespace CGAL::Solid_reconstruction::internal
