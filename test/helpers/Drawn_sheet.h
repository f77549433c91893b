// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/from_drawing.h>

#include <array>
#include <sstream>
#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction::test {

// An annotated sheet in SVG, with y up, a thick pen for the part and a thin one for all else.
class Drawn_sheet {
public:
  using Spot = std::array<double, 2>;
  enum class End { arrow, tick, dot };

  Drawn_sheet& outline(const std::vector<Spot>& spots);
  Drawn_sheet& hidden(const std::vector<Spot>& spots);
  Drawn_sheet& thin(const std::vector<Spot>& spots);
  Drawn_sheet& centre_line(const std::vector<Spot>& spots);
  Drawn_sheet& hatching(double left, double bottom, double right, double top);
  Drawn_sheet& filled(const std::vector<Spot>& spots);
  Drawn_sheet& box(double left, double bottom, double right, double top);
  Drawn_sheet& circle(Spot centre, double radius, double pen = 0.5);
  Drawn_sheet& arc(Spot centre, double radius, double from,
                   double to);  // In degrees, half a turn at most.
  Drawn_sheet& text(Spot start, const std::string& words, double degrees = 0);
  Drawn_sheet& arrowhead(Spot tip, Spot from);

  // Its line is that far to the left of the way from one spot to the other.
  Drawn_sheet& dimension(Spot from, Spot to, double offset, const std::string& words,
                         End end = End::arrow);

  // The text stands on a level line to the right of the knee.
  Drawn_sheet& leader(Spot tip, Spot knee, const std::string& words);

  // The whole sheet is turned by that many degrees.
  std::string svg(double degrees = 0) const;
  Drawing read(double degrees = 0) const;

private:
  Drawn_sheet& path(const std::vector<Spot>& spots, const std::string& attributes);

  std::ostringstream out_;
};

}  // namespace CGAL::Solid_reconstruction::test
