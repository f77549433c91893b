// SPDX-License-Identifier: GPL-3.0-or-later
// Holes: each circle is given a bore from either side, by its note, by the lines of the other
// views, by the holes like it, or by default.
#pragma once

#include "features/rays/Carving.h"

namespace CGAL::Solid_reconstruction::internal::features {

class Bores {
public:
  explicit Bores(Carving& carving);

  // Returns whether it has changed anything. A circle is doubtful if it has a gap, as the side of a
  // slot has, or if another view shows a boss there.
  bool improve(bool with_doubtful);

private:
  // How a bore ends.
  struct Ending {
    enum class Kind : std::uint8_t { through, into_void, flat, pointed, countersunk };

    Kind kind;
    double depth;  // From the face in which it begins.
    double cost;
  };

  struct Bore {
    const Stack* stack;
    Circle circle;
    double inner;  // The radius of the next smaller circle, or 0.
    double sense;
    Slot slot;
    bool is_at_flank;  // Its circle, or one just outside it, is that of a boss in another view.
    std::vector<Ending> noted = {};
    std::optional<Ending> shown = {};  // The present one, if lines have chosen it.
    bool is_countersunk = false;
  };

  void add_bores(const Stack& stack);
  void add_note(const drawing::Note& note, double sense, std::size_t first);
  bool is_plain(const Bore& bore) const;
  bool mirrors_chamfer(const Bore& bore) const;
  std::optional<double> face_of(const Bore& bore) const;
  std::vector<Ending> endings_for(const Bore& bore, double face) const;
  Shared_feature feature_of(const Bore& bore, double face, const Ending& ending) const;
  bool improve(Bore& bore);

  Carving& carving_;
  const Evidence& evidence_;
  std::vector<Bore> bores_;
};

}  // namespace CGAL::Solid_reconstruction::internal::features
