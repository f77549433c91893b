// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/Surface.h"
#include "support/Table.h"
#include "sweeps/plans/Stroke.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal::sweeps {

enum class Surface_id : std::uint32_t {};

// Surfaces, each once. Walls that lie on one surface make one face.
class Surface_table {
public:
  explicit Surface_table(const Box& box) : centre_(box.centre()), size_(diagonal(box)) {}

  // One that is here already serves if it is within the slack of the witnesses, which are on the
  // new one.
  Surface_id add(const Surface& surface, const Places& witnesses, double slack);
  Surface_id add(const Stroke& wall);

  const Surface& operator[](Surface_id id) const { return surfaces_[id]; }
  std::size_t size() const { return surfaces_.size(); }

private:
  Place centre_;
  double size_;
  Table<Surface_id, Surface> surfaces_;
  std::array<std::vector<Surface_id>, 8> by_kind_;
  std::map<const Path*, Surface_id> by_curve_;
};

// Whether a modeller may have cut the surface open along a line, where it has that normal.
bool is_seam(const Surface& surface, const Place& normal, const Place& along);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
