// SPDX-License-Identifier: GPL-3.0-or-later
// Reads what `fleshout-occt` says of faces, as `src/occt/solids.h` describes it.
#pragma once

#include "io/text/Text_reader.h"
#include "solid/Brep.h"

namespace CGAL::Solid_reconstruction::internal {

// The rest of an `arc` or a `spline` item.
Curve read_printed_curve(bool is_arc, Text_reader& reader);

class Solids_reader {
public:
  // Passes over a line that is not about solids.
  void read(std::string_view keyword, Text_reader& reader);

  std::size_t number_of_loose_edges() const { return loose_; }
  bool has_any() const { return !brep_.shells.empty() || !is_sound_; }

  // Nothing if some solid has no closed boundary that can be described.
  std::optional<Brep> take() &&;

private:
  void read_side(Text_reader& reader);
  void read_face(Text_reader& reader);
  void read_darts(Text_reader& reader);

  Brep brep_;
  std::size_t first_vertex_ = 0, first_edge_ = 0;  // Of the current solid.
  Shell_id outer_{};
  std::size_t loose_ = 0;
  bool is_sound_ = true;
};

}  // namespace CGAL::Solid_reconstruction::internal
