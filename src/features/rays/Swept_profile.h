// SPDX-License-Identifier: GPL-3.0-or-later
// Where rays along an axis pass through an extrusion or a revolution along an axis. Each row of
// rays comes down to one line through the profile, which is far quicker than meeting facets.
#pragma once

#include "features/Feature.h"
#include "features/rays/Surfaces.h"
#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal::features {

// Where a ray meets a surface.
struct Hit {
  float height;
  Surface_id surface;
};

struct Passage {
  std::uint32_t ray;
  std::array<Hit, 2> ends;
};

class Swept_profile {
public:
  // It has a wall for each side of the profile, and caps if it is extruded.
  Swept_profile(Shared_feature feature, const std::vector<Surface_id>& walls,
                const std::array<Surface_id, 2>& caps);

  // As `Tool::passages()`.
  std::vector<Passage> passages(Axis axis, const std::vector<double>& columns,
                                const std::vector<double>& rows) const;

private:
  struct Chord {
    // Along the line on which that coordinate has the level.
    double crossing(Axis across, double level) const;

    Place from, to;
    const Carrier* carrier;
    Surface_id surface;
  };
  struct Crossing {
    double at;
    const Chord* chord;
  };
  using Crossings = Lists<std::size_t, Crossing>;
  using Levels = Span<const double>;

  // For each of the rising levels, in rising order.
  Crossings scan(Axis across, Levels levels) const;

  template <class Emit>
  void extruded_along(Levels columns, Levels rows, Emit emit) const;
  template <class Emit>
  void turned_along(Levels columns, Levels rows, Emit emit) const;
  template <class Emit>
  void across(Axis axis, Levels columns, Levels rows, Emit emit) const;

  Shared_feature feature_;
  std::vector<Chord> chords_;
  std::array<Surface_id, 2> caps_;
  Box box_;
};

}  // namespace CGAL::Solid_reconstruction::internal::features
