// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/Given_drawing.h"

#include "fitting/conversions.h"

#include <boost/container_hash/hash.hpp>

namespace CGAL::Solid_reconstruction::internal {

std::size_t fingerprint_of(const Views& views) {
  std::size_t hash = views.sections.size();
  for (const View& view : views.views) {
    const auto& [right, up, offset] = view.projection;
    for (const Point& point : {right, up, Point{offset.u, offset.v, 0}})
      boost::hash_combine(hash, approximate(point).at);
    for (const Drawn_line& line : view.lines) {
      for (const Drawn_point& end : {line.from, line.to})
        boost::hash_combine(hash, std::array{end.u.get_d(), end.v.get_d()});
      boost::hash_combine(hash, line.type);
    }
    for (const Drawn_curve& curve : view.curves) {
      boost::hash_combine(hash, Path(curve.curve).at(margin::generic_share).at);
      boost::hash_combine(hash, curve.type);
    }
    boost::hash_combine(hash, std::array{view.cut.has_value(), view.detail.has_value()});
  }
  return hash;
}

const Source_of_views* source_of(const Views& views) {
  return views.source && views.source->fingerprint == fingerprint_of(views) ? views.source.get()
                                                                            : nullptr;
}

}  // namespace CGAL::Solid_reconstruction::internal
