// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/proposers/noted_chamfers.h"

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

// Of the outline of a view, with the diagonal that leads into the material.
struct Sharp_corner {
  Place at, inward;
};

std::vector<Sharp_corner> sharp_corners_of(const Projection& view, const Carving& carving) {
  const double step = 2 * carving.evidence().snap;
  std::vector<Sharp_corner> all;
  for (const Curve& curve : view.curves) {
    for (const Place& end : {curve.side.from(), curve.side.to()}) {
      if (curve.role != Role::visible || curve.side.carrier.level_axis() != Axis::x) continue;
      Places ways{xy(1, 1), xy(1, -1), xy(-1, 1), xy(-1, -1)};
      erase_where(ways, [&](const Place& way) {
        return carving.cast(view.axis, end + way * step, Stage::finish).empty();
      });
      if (ways.size() == 1) all.push_back({end, ways[0]});
    }
  }
  return all;
}

// A cut by which the part is round, and whose axis the view sees from the side.
Shared_feature outer_turning(const Projection& view, const Carving& carving) {
  for (const Slot slot : carving.slots()) {
    const Shared_feature& own = carving[slot];
    if (own && own->kind == Feature::Kind::turning && own->cost < 0 && own->axis != view.axis)
      return own;
  }
  return nullptr;
}

void cut_corner(const Sharp_corner& corner, double size, const Projection& view, Carving& carving) {
  const Place first = xy(corner.inward.at[0] * size, 0), second = xy(0, corner.inward.at[1] * size);
  Places triangle{corner.at + first * 2 - second, corner.at + second * 2 - first,
                  corner.at - first - second};
  const Evidence& evidence = carving.evidence();
  Feature cut{Feature::Kind::extrusion,
              view.axis,
              {},
              0,
              {evidence.beyond(view.axis, -1), evidence.beyond(view.axis, 1)}};
  if (const Shared_feature turning = outer_turning(view, carving)) {
    cut = {Feature::Kind::turning, turning->axis, {}, 0, {}, turning->centre};
    for (Place& place : triangle) {
      const Place whole = in_space(view.axis, place, in_space(cut.axis, cut.centre, 0)[view.axis]);
      place = xy(length(in_plane(cut.axis, whole) - cut.centre), whole[cut.axis]);
    }
  }
  if (signed_area(triangle) < 0) std::swap(triangle[0], triangle[1]);
  cut.profile = {polygon_ring(triangle)};
  carving.make({{carving.add_slot(), std::make_shared<Feature>(std::move(cut))}});
}

}  // namespace

void cut_noted_chamfers(Carving& carving) {
  const Evidence& evidence = carving.evidence();
  for (const Pointer& pointer : evidence.pointers) {
    const std::optional<drawing::Chamfer>& chamfer = pointer.note.chamfer;
    if (!chamfer || chamfer->other_size || chamfer->degrees.value_or(45) != 45) continue;
    const Projection& view = evidence.projections[pointer.projection];
    const double size = chamfer->size->value;
    const auto is_drawn = [&](const Curve& curve) {
      return curve.is_edge() && !curve.side.carrier.level_axis() &&
             box_of(curve.side.places).widened(size + evidence.millimetre).contains(pointer.tip);
    };
    if (size < 4 * evidence.snap || std::any_of(view.curves.begin(), view.curves.end(), is_drawn))
      continue;
    const std::vector<Sharp_corner> corners = sharp_corners_of(view, carving);
    const auto named = std::find_if(corners.begin(), corners.end(), [&](const Sharp_corner& own) {
      return length(own.at - pointer.tip) <= evidence.millimetre;
    });
    if (named == corners.end()) continue;
    // The other end is along the axis, or else along the longer side.
    const Shared_feature turning = outer_turning(view, carving);
    const Place whole = in_plane(view.axis, evidence.size);
    const Axis way = turning                     ? plane_axis(view.axis, turning->axis)
                     : whole.at[0] > whole.at[1] ? Axis::x
                                                 : Axis::y;
    const auto twin = std::find_if(corners.begin(), corners.end(), [&](const Sharp_corner& own) {
      return std::abs(own.at[way] + named->at[way] - whole[way]) <= evidence.snap &&
             own.inward[other_axis(way)] == named->inward[other_axis(way)];
    });
    cut_corner(*named, size, view, carving);
    if (twin != corners.end() &&
        (pointer.note.face == drawing::Face::both || pointer.note.count == 2U))
      cut_corner(*twin, size, view, carving);
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::features
