// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "geometry/Point_set.h"
#include "support/Monitor.h"

#include <boost/container/small_vector.hpp>

#include <cstdint>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// A piece of line, with all the segments that cover it.
struct Stack {
  Segment ends;
  boost::container::small_vector<std::uint32_t, 4> segments;
};

// Like `overlay()`, but for segments of which many lie on top of one another, and whose vertices
// may be at one place. Those of no length are left out. Of near vertices the first stays where it
// is.
std::vector<Stack> stack_segments(Point_set& points, const std::vector<Segment>& segments,
                                  Monitor& monitor);

// The farthest that an end of the stack is from the line of one of its segments, in input units.
double deviation_of(const Stack& stack, const Point_set& points,
                    const std::vector<Segment>& segments);

}  // namespace CGAL::Solid_reconstruction::internal
