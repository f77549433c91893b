// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/Drawn_sheet.h"

#include "helpers/Scratch_folder.h"

#include <algorithm>
#include <cmath>

namespace CGAL::Solid_reconstruction::test {
namespace {

using Spot = Drawn_sheet::Spot;

// So far ahead of the start and to its left, as one looks towards the goal.
Spot beside(Spot start, Spot goal, double ahead, double left) {
  const double angle = std::atan2(goal[1] - start[1], goal[0] - start[0]);
  return {start[0] + ahead * std::cos(angle) - left * std::sin(angle),
          start[1] + ahead * std::sin(angle) + left * std::cos(angle)};
}

}  // namespace

Drawn_sheet& Drawn_sheet::path(const std::vector<Spot>& spots, const std::string& attributes) {
  out_ << "<path " << attributes << " d=\"M";
  for (const auto& [x, y] : spots) out_ << ' ' << x << ' ' << -y;
  out_ << "\"/>\n";
  return *this;
}

Drawn_sheet& Drawn_sheet::outline(const std::vector<Spot>& spots) {
  return path(spots, R"(stroke-width="0.5")");
}

Drawn_sheet& Drawn_sheet::filled(const std::vector<Spot>& spots) {
  return path(spots, R"(fill="blue" stroke="none")");
}

Drawn_sheet& Drawn_sheet::hidden(const std::vector<Spot>& spots) {
  return path(spots, R"(stroke-width="0.35" stroke-dasharray="3 1")");
}

Drawn_sheet& Drawn_sheet::thin(const std::vector<Spot>& spots) {
  return path(spots, R"(stroke-width="0.2")");
}

Drawn_sheet& Drawn_sheet::centre_line(const std::vector<Spot>& spots) {
  return path(spots, R"(stroke-width="0.2" stroke-dasharray="9 1 1 1")");
}

Drawn_sheet& Drawn_sheet::hatching(double left, double bottom, double right, double top) {
  // Each line has x - y equal to an odd multiple of 1.3.
  for (auto i = static_cast<int>(std::ceil((left - top - 1.3) / 2.6));
       2.6 * i + 1.3 < right - bottom; ++i) {
    const double offset = 2.6 * i + 1.3, from = std::max(left, bottom + offset),
                 to = std::min(right, top + offset);
    thin({{from, from - offset}, {to, to - offset}});
  }
  return *this;
}

Drawn_sheet& Drawn_sheet::box(double left, double bottom, double right, double top) {
  return outline({{left, bottom}, {right, bottom}, {right, top}, {left, top}, {left, bottom}});
}

Drawn_sheet& Drawn_sheet::circle(Spot centre, double radius, double pen) {
  out_ << R"(<circle stroke-width=")" << pen << R"(" cx=")" << centre[0] << R"(" cy=")"
       << -centre[1] << R"(" r=")" << radius << "\"/>\n";
  return *this;
}

Drawn_sheet& Drawn_sheet::arc(Spot centre, double radius, double from, double to) {
  const auto add = [&](double degrees) {
    const double angle = degrees * std::acos(-1.0) / 180;
    out_ << centre[0] + radius * std::cos(angle) << ' ' << -centre[1] - radius * std::sin(angle);
  };
  out_ << R"(<path stroke-width="0.5" d="M)";
  add(from);
  out_ << 'A' << radius << ' ' << radius << " 0 0 0 ";
  add(to);
  out_ << "\"/>\n";
  return *this;
}

Drawn_sheet& Drawn_sheet::text(Spot start, const std::string& words, double degrees) {
  out_ << R"(<text stroke="none" fill="black" font-size="4" transform="translate()" << start[0]
       << ' ' << -start[1] << ") rotate(" << -degrees << ")\">" << words << "</text>\n";
  return *this;
}

Drawn_sheet& Drawn_sheet::arrowhead(Spot tip, Spot from) {
  return path({tip, beside(tip, from, 3, 0.5), beside(tip, from, 3, -0.5)},
              R"(stroke="none" fill="black")");
}

Drawn_sheet& Drawn_sheet::dimension(Spot from, Spot to, double offset, const std::string& words,
                                    End end) {
  const double length = std::hypot(to[0] - from[0], to[1] - from[1]), side = offset < 0 ? -1 : 1;
  const auto at = [&](double ahead, double left) { return beside(from, to, ahead, left); };
  thin({at(0, offset), at(length, offset)});
  for (const double ahead : {0.0, length}) {
    const Spot tip = at(ahead, offset);
    thin({at(ahead, side), at(ahead, offset + 2 * side)});
    if (end == End::arrow) arrowhead(tip, at(length / 2, offset));
    if (end == End::tick) thin({at(ahead - 1, offset - 1), at(ahead + 1, offset + 1)});
    if (end == End::dot)
      out_ << R"(<circle stroke="none" fill="black" r="0.6" cx=")" << tip[0] << R"(" cy=")"
           << -tip[1] << "\"/>\n";
  }
  return text(at(length / 2 - static_cast<double>(words.size()), offset + 1), words,
              std::atan2(to[1] - from[1], to[0] - from[0]) * 180 / std::acos(-1));
}

Drawn_sheet& Drawn_sheet::leader(Spot tip, Spot knee, const std::string& words) {
  return thin({tip, knee, {knee[0] + 12, knee[1]}})
      .arrowhead(tip, knee)
      .text({knee[0] + 1, knee[1] + 1}, words);
}

Drawing Drawn_sheet::read(double degrees) const {
  return read_drawing(Scratch_folder().write("a.svg", svg(degrees)));
}

std::string Drawn_sheet::svg(double degrees) const {
  return R"(<svg xmlns="http://www.w3.org/2000/svg"><g fill="none" stroke="black" )"
         "transform=\"rotate(" +
         std::to_string(degrees) + ")\">" + out_.str() + "</g></svg>";
}

}  // namespace CGAL::Solid_reconstruction::test
