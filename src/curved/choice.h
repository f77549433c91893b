// SPDX-License-Identifier: GPL-3.0-or-later
// Stage 6 for curves: which candidates are the faces of a solid.
#pragma once

#include "curved/Curved_faces.h"
#include "decision/Cheapest_sets.h"

#include <set>

namespace CGAL::Solid_reconstruction::internal {

// What a set of faces makes of an edge, from the best to the worst.
enum class Edge_state : std::uint8_t {
  sound,     // A crease, a line where faces are tangent, a seam, or optional and absent.
  contact,   // More than two faces meet there.
  knife,     // Its two faces leave it in one direction, or it rests on a third.
  flat,      // It lies in one plane of the boundary.
  one_face,  // It lacks its second.
  no_face,
  odd_faces  // It has three, or five.
};

struct Face_choice {
  Cheapest_sets sets;
  Table<Edge, Edge_state> states;  // In the first set.

  // Those that lack a face, or are curves that lie flat. Further candidates may mend them.
  std::vector<Edge> lacking;
  std::vector<Edge> faulty;  // In a state that the liberties do not allow.
};

class Chooser {
public:
  Chooser(const Network& network, const Curved_faces& candidates, bool flat_edges, Monitor& monitor)
      : network_(network), candidates_(candidates), flat_edges_(flat_edges), monitor_(monitor) {}

  // Among the candidates that assume no more than `most`. With `wishes`, sets that have contacts
  // against them, or miss their points, cost more.
  Face_choice choose(Guess most, const Options* wishes = nullptr);

  // A wish may cost this much more than the cheapest set, and still leave no fault.
  static constexpr std::int64_t cost_of_oddities = 15;

  bool counts_all = false;

private:
  // The candidates at an edge, as bits.
  struct Fan {
    std::vector<Face> faces;
    Places inward;  // Into each, or 0 if the edge is within it.
    std::uint64_t flat_within = 0, round_within = 0;
    std::vector<std::uint64_t> coplanar, folded;  // Pairs.
    Edge_state state(std::uint64_t chosen, Role role) const;
    // The cosine of the angle between two faces, if that is acute.
    double sharpness(std::uint64_t chosen) const;
  };

  bool is_allowed(Face face, Guess most) const {
    return candidates_.faces()[face].is_offered(most);
  }
  void make_fans(Guess most);
  Table<Edge, Edge_state> states_in(const std::vector<Face>& set) const;
  Price price_of(Edge edge, Edge_state state, bool only_manifold) const;
  double demerit_of(Face face) const;
  Price_rule rule_for_point(const Place& place, bool is_solid, Guess most) const;
  bool find_crossings(const Cheapest_sets& sets);

  const Network& network_;
  const Curved_faces& candidates_;
  bool flat_edges_;
  Monitor& monitor_;
  Table<Edge, Fan> fans_;
  std::set<std::pair<Face, Face>> tested_, crossing_;
};

}  // namespace CGAL::Solid_reconstruction::internal
