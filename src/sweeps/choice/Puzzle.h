// SPDX-License-Identifier: GPL-3.0-or-later
// The choice of cells as a sum of costs. It knows no coordinates.
#pragma once

#include "sweeps/cells/joints.h"
#include "sweeps/plans/Drawings.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

enum class Ray : std::uint32_t {};

using Labels = Table<Cell, std::uint8_t>;  // 1 for material.

// Costs are for a length of line. One that is drawn and that nothing explains costs 1.
struct Prices {
  float undrawn = 2;           // A visible edge that is not drawn.
  float undrawn_hidden = 2;    // The same for a hidden one, unless the view is a section.
  float drawn_hidden = 0.6F;   // A visible edge that is drawn so.
  float drawn_visible = 0.6F;  // The reverse.
  bool lacks_hidden_lines = false;
  // Lines may be missing here and there. Then `undrawn` is for any of them, and `undrawn_hidden`
  // for an edge that two views lack.
  bool has_slips = false;
  float edge = 0.02F;  // Any edge, so that the plainer solid wins.

  static constexpr float left_out = 0.03F;  // A hidden edge in a view that need not show it.
  static constexpr float seam = 0.01F;      // A line that only lies on a smooth, curved surface.
};

// What a set of cells makes of a joint.
struct Shape {
  enum class Kind : std::uint8_t { none, seam, tangent, convex, concave, knife, contact };

  bool shows(Axis axis) const { return (drawn >> static_cast<unsigned>(axis) & 1U) != 0; }

  Kind kind = Kind::none;
  std::uint8_t drawn = 0;  // A bit for each axis along which it must be drawn.
};

bool are_opposite(const Wing& a, const Wing& b);
Shape shape_of(Span<const Wing> wings, const Labels& labels);

struct Puzzle {
  struct Charge {
    float length = 0;  // It is less for an edge that a view shows end on.
    float size = 0;
    Vector<float> undrawn{};  // For being an edge or a silhouette along each axis.
  };

  // A line of sight through a point of a line, or of a gap, of a view.
  struct Sight {
    Ink ink;
    Axis axis;
    float weight;
  };

  // A joint that a ray meets, or a cell that it passes through.
  class Stop {
  public:
    Stop() = default;
    explicit Stop(Cell cell) : bits_(2 * static_cast<std::uint32_t>(cell)) {}
    explicit Stop(Joint joint) : bits_(2 * static_cast<std::uint32_t>(joint) + 1) {}

    bool is_joint() const { return bits_ % 2 == 1; }
    Cell cell() const { return Cell{bits_ / 2}; }
    Joint joint() const { return Joint{bits_ / 2}; }
    std::uint32_t bits() const { return bits_; }

  private:
    std::uint32_t bits_ = 0;
  };

  std::size_t size() const { return fills.size(); }
  float cost_of(Joint joint, Shape shape) const;
  float cost_of(Ray ray, const Labels& labels, const Table<Joint, Shape>& shapes) const;

  Prices prices;
  Table<Cell, float> fills;  // What it costs more to fill a cell than to leave it empty.
  Lists<Joint, Wing> wings;
  Table<Joint, Charge> charges;
  Table<Ray, Sight> sights;
  Lists<Ray, Stop> stops;  // The nearest first.
};

// The same costs, for the sets that keep each cluster whole. `Cell::outside` stays that.
Puzzle merged(const Puzzle& puzzle, const Table<Cell, Cell>& clusters, std::size_t count);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
