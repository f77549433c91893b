// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "complex/Skeleton.h"
#include "support/Diagnostic_kind.h"

#include <CGAL/Solid_reconstruction/Diagnostic.h>

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Collects diagnostics, but only as many as anyone would read.
class Findings {
public:
  // `make()` returns the diagnostic. It is not called once there are enough.
  template <class Make>
  void add(Make make) {
    if (++count_ <= most) list_.push_back(make());
  }

  std::size_t size() const { return count_; }
  bool empty() const { return count_ == 0; }

  std::vector<Diagnostic> take() && {
    if (count_ > most)
      list_.push_back(diagnostic_of(Diagnostic_kind::more,
                                    "and " + std::to_string(count_ - most) + " more such places"));
    return std::move(list_);
  }

private:
  static constexpr std::size_t most = 20;
  std::size_t count_ = 0;
  std::vector<Diagnostic> list_;
};

// Such as "from (0, 0, 0) to (1, 0, 0)", " (line 12)", and both together.
std::string describe(const Point_set& points, Segment segment);
std::string describe_origin(const std::string& name, std::size_t origin);
std::string describe(const Skeleton& skeleton, Edge edge);

// Adds the segment to the edges of the diagnostic, and its ends and middle to the places.
void mark(Diagnostic& diagnostic, const Point_set& points, Segment segment);

// A diagnostic that marks one segment.
Diagnostic at_segment(Diagnostic_kind kind, std::string message, const Point_set& points,
                      Segment segment);

}  // namespace CGAL::Solid_reconstruction::internal
