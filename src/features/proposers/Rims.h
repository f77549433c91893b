// SPDX-License-Identifier: GPL-3.0-or-later
// Chamfers and fillets: a line of a view is the wall, and a flat face beside it is cut or filled
// along that.
#pragma once

#include "features/proposers/Regions.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal::features {

class Rims {
public:
  Rims(Carving& carving, const Regions& regions);

  // Returns whether it has changed anything.
  bool improve();

private:
  struct Size {
    double value;
    bool is_round;
  };

  // What the edges of one chamfer or fillet have in common.
  struct Kind {
    auto key() const { return std::tie(height, sense, adds, size.value, size.is_round); }
    bool operator<(const Kind& other) const { return key() < other.key(); }

    double height, sense;  // Of the flat face, and of its normal.
    bool adds;
    Size size;
  };

  // Of a rim: its plan, its first dart, and its height, sense and whether it adds.
  using Key = std::tuple<const Regions::Plan*, Dart, double, double, bool>;

  bool has_twin(const Feature& rim, const Key& key) const;
  std::vector<Size> sizes_across(Axis axis) const;
  std::optional<double> width_beside(const Regions::Plan& plan, Dart dart) const;
  std::map<Kind, std::vector<Dart>> edges_of(const Regions::Plan& plan) const;
  std::vector<Move> pieces_of(const Regions::Plan& plan, const Kind& kind,
                              const std::vector<Dart>& run);
  bool improve(const Regions::Plan& plan, const Kind& kind, const std::vector<Dart>& run);

  Carving& carving_;
  const Evidence& evidence_;
  const Regions& regions_;
  std::map<Key, Slot> slots_;
};

}  // namespace CGAL::Solid_reconstruction::internal::features
