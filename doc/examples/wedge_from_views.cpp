// SPDX-License-Identifier: GPL-3.0-or-later
// A wedge from its front, top and right views.

#include <CGAL/Solid_reconstruction/from_views.h>

#include <iostream>

namespace SR = CGAL::Solid_reconstruction;

SR::View outline(SR::Side side, const std::vector<SR::Drawn_point>& corners) {
  SR::View view{to_string(side), SR::projection_from(side), {}};
  for (std::size_t i = 0; i < corners.size(); ++i)
    view.lines.push_back({corners[i], corners[(i + 1) % corners.size()], SR::Line_type::visible});
  return view;
}

int main() {
  const SR::Views views{{outline(SR::Side::front, {{0, 0}, {4, 0}, {0, 2}}),
                         outline(SR::Side::top, {{0, 0}, {4, 0}, {4, 3}, {0, 3}}),
                         outline(SR::Side::right, {{0, 0}, {3, 0}, {3, 2}, {0, 2}})}};
  const SR::Solutions solutions = SR::from_views(views);
  for (const SR::Solid& solid : solutions)
    std::cout << solutions.count() << " solid of volume " << solid.volume() << '\n';
}
