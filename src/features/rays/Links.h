// SPDX-License-Identifier: GPL-3.0-or-later
// What a view has drawn between each two neighbouring rays, and what it costs if the part has
// something else there.
#pragma once

#include "features/Evidence.h"
#include "features/rays/Tool.h"
#include "planar/Segment_index.h"

#include <boost/container/small_vector.hpp>

namespace CGAL::Solid_reconstruction::internal::features {

// Where a ray enters and leaves material, by turns and rising.
using Hits = boost::container::small_vector<Hit, 4>;

inline bool is_material(const Hits& hits, double height) {
  return std::count_if(hits.begin(), hits.end(),
                       [&](const Hit& hit) { return hit.height < height; }) %
             2 ==
         1;
}

// The coordinates of the rays along one axis. Ray `i` has link `2i` to the next in its row, and `2i
// + 1` to the next in its column.
struct Grid {
  std::size_t size() const { return columns.size() * rows.size(); }
  std::size_t other_end(std::size_t link) const {
    return link / 2 + (link % 2 == 0 ? 1 : columns.size());
  }
  Place place_of(std::size_t ray) const {
    return xy(columns[ray % columns.size()], rows[ray / columns.size()]);
  }
  const std::vector<double>& along(Axis axis) const { return axis == Axis::x ? columns : rows; }

  std::vector<double> columns, rows;
};

class Links {
public:
  Links(const Evidence& evidence, const Projection& projection, const Grid& grid,
        const Surfaces& surfaces);

  float cost_of_link(std::size_t link, const Hits& a, const Hits& b) const;
  float cost_of_ray(std::size_t ray, const Hits& hits) const;  // By the hatching.
  bool is_near_curve(std::size_t ray) const { return (flags_[2 * ray] & near_curve) != 0; }

private:
  enum Flag : std::uint8_t {
    visible = 1,
    hidden = 2,
    thin = 4,
    may_be_visible = 8,
    may_be_hidden = 16,
    certain = 32,
    near_curve = 64,
    crowded = 128
  };
  enum class Step : std::uint8_t { none, smooth, sharp };
  enum class Cut : std::uint8_t { none, any, hatched, bare };

  void add_crossings(const Line_segment& chord, const Curve& curve, std::vector<float>& crossings);
  void add_surroundings(const Line_segment& chord, const Curve& curve, double reach);
  void add_cut(const Projection::Cut& cut);
  Step step_between(const Hit* a, const Hit* b) const;
  const Hit* first_seen(std::size_t ray, const Hits& hits) const;

  const Projection& projection_;
  const Grid& grid_;
  const Surfaces& surfaces_;
  float snap_, thickest_rib_;
  std::vector<std::uint8_t> flags_;
  std::vector<float> weights_, areas_;  // Of links, and of rays.
  std::vector<float> heights_;          // At which each ray is cut.
  std::vector<Cut> cuts_;
  Hit on_cut_{};
};

}  // namespace CGAL::Solid_reconstruction::internal::features
