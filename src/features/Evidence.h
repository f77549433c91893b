// SPDX-License-Identifier: GPL-3.0-or-later
// What a drawing says of its part, in the coordinates of that and at its written sizes.
#pragma once

#include "drawing/Drawing.h"
#include "features/Feature.h"
#include "planar/Levels.h"
#include "planar/Segment_index.h"
#include "planar/Subdivision.h"

#include <deque>
#include <map>

namespace CGAL::Solid_reconstruction::internal::features {

using drawing::Role;

struct Curve {
  Side side;
  Role role;  // A centre line or one of annotation may stand for an edge, but need not.

  bool is_doubtful = false;  // It may only be the end of a thread.

  bool is_edge() const { return role == Role::visible || role == Role::hidden; }
};

// A view, in the plane across its axis.
struct Projection {
  struct Cut {
    // At a place of the view.
    double height_at(const Place& place) const;

    double height;
    Box window;
    std::vector<Polygon_set> hatched,
        bare;  // The latter are too large to have been missed by the hatching.
    bool is_offset = false;
    bool has_only_face = false;  // Nothing behind the plane is drawn.
    // Of an offset section: the centres of the holes that it passes through, in the plane of the
    // view, each as the step from the origin to its axis, with its height.
    std::vector<std::pair<Place, double>> holes = {};
  };

  Axis axis;
  double sense;  // 1 if the viewer is on the side to which the axis points.
  std::vector<Curve> curves = {};
  std::optional<Cut> cut = {};
  bool has_hidden_lines = false;
  bool is_complete = false;        // It has them all, since no drafter has chosen among them.
  std::optional<Box> window = {};  // If it shows only so much.
  double doubt = 0;  // In the places of its lines, if that is more than the snap allows for.
};

// A view whose direction slants. Its lines are in the coordinates of its frame, from its origin.
struct Pictorial {
  enum class Kind : std::uint8_t { picture, auxiliary, leg_of_section };

  Kind kind;
  Projection projection;
  drawing::Frame frame;
  Place origin;
  Segment_index lines;
  // Of the rings that were asked for, by their axes and their boxes.
  mutable std::map<std::tuple<Axis, std::array<double, 3>, std::array<double, 3>>,
                   std::vector<Levels::Value>>
      heights = {};
};

// All arcs of one circle, in the views along its axis.
struct Circle {
  double radius;
  std::array<bool, 2> is_visible = {};  // From below, and from above.
  bool is_whole = false;                // Most of it is drawn.
  bool has_gap = false;
  bool is_cut_off = false;  // It may be a step of a hole that the outline cuts through.
};

// The circles about one axis.
struct Stack {
  Axis axis;
  Place centre;
  std::vector<Circle> circles;  // The smallest first.
  std::vector<std::pair<drawing::Note, double>> notes =
      {};  // With the sense of the view that has it.
  bool goes_through_all = false;
};

// A note with a leader.
struct Pointer {
  drawing::Note note;
  std::size_t projection;
  Place tip;
};

// A dimension that says that something is round, across an axis that its view does not look along.
struct Diameter {
  Axis axis, across;
  double middle, radius;
};

struct Evidence {
  double far() const { return length(size) / 4; }  // Beyond the part, a tool may end there.
  double beyond(Axis axis, double sense) const { return sense > 0 ? size[axis] + far() : -far(); }
  double chord() const { return snap / 4; }
  // That of a note, or the roundest, for a chamfer or a fillet that is drawn so.
  double edge_size(double drawn) const;

  Place size;
  double snap;        // Within which places are one.
  double rounding;    // Of the file. It is no more than that.
  double millimetre;  // Of the paper.
  std::vector<Projection> projections = {};
  std::deque<Pictorial> pictorials = {};
  Vector<Levels> levels = {};  // Of all corners, centres and extremes.
  std::vector<Stack> stacks = {};
  std::vector<Pointer> pointers = {};
  std::vector<drawing::Bore> noted_bores = {};  // On views that no layout places.
  std::vector<double> edge_sizes = {};          // That notes give.
  std::optional<Unit> unit = {};
  std::vector<Diameter> diameters = {};
  std::optional<Axis> turned_about = {};  // If one view is all that there is.
  std::vector<double> squares = {};       // The sides of those that such a view has.
};

Evidence evidence_of(const drawing::Drawing& drawing, const drawing::View_layout& layout);

Subdivision visible_regions_of(const Projection& view, double snap);

// It costs that, and more if it would hollow the part out.
Shared_feature extrusion(Axis axis, const Profile& profile, double own,
                         const std::array<double, 2>& heights, bool adds, const Evidence& evidence);

// Whether another view shows the two sides of a pin or a boss there.
bool has_flanks(const Evidence& evidence, Axis axis, const Carrier& circle);

// The heights along an axis at which some other view has a line that may be a floor with that
// profile, which is in the plane across that axis.
std::vector<double> heights_for(const Evidence& evidence, Axis axis, const Profile& profile);

}  // namespace CGAL::Solid_reconstruction::internal::features
