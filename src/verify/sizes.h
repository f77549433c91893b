// SPDX-License-Identifier: GPL-3.0-or-later
// Measuring the dimensions of a drawing on the solid.
#pragma once

#include "planar/Levels.h"
#include "verify/lines.h"

namespace CGAL::Solid_reconstruction::internal::verify {

struct Measure {
  drawing::Dimension::Result result;
  std::optional<double> written, measured;
};

// Whether a solid that measures so has that size, within its rounding and its tolerance. `doubt` is
// how far a drawn line may be off.
bool has_size(double measured, const drawing::Size& size, double doubt);

// The sizes that a solid has, wherever they are. They account for a number that is attached to no
// view.
class Catalogue {
public:
  Catalogue(const Subject& subject, const std::array<Place, 3>& ways, double doubt,
            double millimetre);

  // The first size of the note, as the solid has it.
  std::optional<double> find(const drawing::Note& note) const;

  std::optional<double> find_radius(const drawing::Size& size, double factor = 1) const;
  std::optional<double> find_length(const drawing::Size& size) const;
  std::optional<double> find_angle(double degrees) const;
  std::ptrdiff_t pairs_of_flats(double side, double least_area)
      const;  // Across how many directions it has faces so far apart.
  bool has_chamfer(const drawing::Size& size) const;
  double millimetre() const { return millimetre_; }  // A true one.

private:
  std::vector<double> radii_, degrees_, chamfers_;
  std::vector<std::vector<double>> levels_;        // Along each axis.
  std::vector<std::vector<Levels::Value>> flats_;  // Likewise, with their areas.
  double doubt_, millimetre_;
};

// The view is the one that has the dimension, or null.
Measure measure(const drawing::Dimension& dimension, const Seen_view* seen, const Subject& subject,
                const Catalogue& catalogue);

}  // namespace CGAL::Solid_reconstruction::internal::verify
