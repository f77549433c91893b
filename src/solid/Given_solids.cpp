// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/Given_solids.h"

#include "fitting/conversions.h"

#include <boost/container_hash/hash.hpp>

namespace CGAL::Solid_reconstruction::internal {

std::size_t fingerprint_of(const Wire_frame& wire_frame) {
  std::size_t hash = 0;
  for (const Wire_frame::Edge& edge : wire_frame.edges) {
    for (const std::size_t end : {edge.source, edge.target})
      boost::hash_combine(hash, approximate(wire_frame.vertices[end]).at);
    boost::hash_combine(hash, edge.kind);
  }
  for (const Curve& curve : wire_frame.curves) {
    for (const Place& place : Path(curve).places()) boost::hash_combine(hash, place.at);
  }
  return hash;
}

const Brep* given_solids_of(const Wire_frame& wire_frame) {
  const Given_solids* const given = wire_frame.solids.get();
  return given != nullptr && given->fingerprint == fingerprint_of(wire_frame) ? &given->brep
                                                                              : nullptr;
}

}  // namespace CGAL::Solid_reconstruction::internal
