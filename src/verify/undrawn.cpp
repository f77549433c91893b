// SPDX-License-Identifier: GPL-3.0-or-later
#include "verify/undrawn.h"

#include "verify/sizes.h"

namespace CGAL::Solid_reconstruction::internal::verify {
namespace {

// For each face that need not be drawn, how far from its edges the lines may be that stand in its
// place.
using Undrawn = std::map<Face, double>;

void add_pattern(const drawing::Note& note, const Seen_view& seen, const Subject& subject,
                 Undrawn& undrawn) {
  const double doubt = seen.view().tolerance;
  std::vector<const Hole*> like;
  for (const Hole& hole : subject.holes) {
    const auto is_noted = [&](const drawing::Bore& bore) {
      return bore.diameter &&
             std::abs(bore.diameter->value - 2 * hole.narrowest().radius()) <= doubt;
    };
    if (hole.is_whole && are_parallel(hole.axis, seen.sight.towards()) &&
        std::any_of(note.bores.begin(), note.bores.end(), is_noted))
      like.push_back(&hole);
  }
  for (const Hole* hole : like) {
    if (like.size() != note.count ||
        !seen.drawn->has_stroke(seen.sight.to_view(hole->origin), doubt, true))
      continue;
    for (const Step& step : hole->steps) {
      for (const Face face : step.faces) undrawn.emplace(face, 0);
    }
  }
}

void add_chamfers(const drawing::Callout& callout, const Seen_view& seen, const Subject& subject,
                  Undrawn& undrawn) {
  const drawing::Note& note = callout.note;
  const double size = note.chamfer->size->value, doubt = seen.view().tolerance;
  const Place tip = seen.view().to_view(*callout.tip);
  const bool is_for_others = note.face == drawing::Face::both || note.count || note.is_general;
  for (const Face face : subject.body.faces().ids()) {
    const Body::Face_data& own = subject.body.faces()[face];
    const auto has_size = [&](const Place& way) {
      const auto [low, high] = extent_along(own.corners, way);
      return !are_square(own.normal, way) && std::abs(high - low - size) <= doubt;
    };
    const auto is_at_tip = [&](const Place& corner) {
      return length(seen.sight.to_view(corner) - tip) <= 2 * size;
    };
    if ((own.surface->is_plane() || own.surface->kind == Surface::Kind::cone) &&
        (has_size(seen.sight.right) || has_size(seen.sight.up)) &&
        (is_for_others || std::any_of(own.corners.begin(), own.corners.end(), is_at_tip)))
      undrawn.emplace(face, size + doubt);
  }
}

void excuse(const Undrawn& undrawn, Seen_view& seen) {
  std::vector<std::pair<Place, double>> places;
  erase_where(seen.mismatches, [&](const Mismatch& own) {
    const auto found =
        undrawn.count(own.faces[0]) > 0 ? undrawn.find(own.faces[0]) : undrawn.find(own.faces[1]);
    for (std::size_t i = 0; found != undrawn.end() && i < own.pieces.size(); ++i)
      places.emplace_back(own.pieces[i][0], found->second);
    return found != undrawn.end();
  });
  const auto is_in_its_place = [&](const Line_segment& piece) {
    return std::any_of(places.begin(), places.end(),
                       [&](const auto& own) { return length(own.first - piece[0]) < own.second; });
  };
  erase_where(seen.mismatches, [&](const Mismatch& own) {
    return own.kind == Mismatch::Kind::stray &&
           std::all_of(own.pieces.begin(), own.pieces.end(), is_in_its_place);
  });
}

}  // namespace

void excuse_undrawn_features(const drawing::Drawing& drawing, const Subject& subject,
                             std::vector<Seen_view>& views) {
  if (std::all_of(views.begin(), views.end(),
                  [](const Seen_view& own) { return own.mismatches.empty(); }))
    return;
  Undrawn undrawn;
  for (const Seen_view& seen : views) {
    const std::size_t sheet = seen.view().placed.sheet;
    for (const drawing::Callout& own : drawing.sheets[sheet].callouts) {
      if (!own.tip || !seen.view().has(sheet, own.view)) continue;
      if (own.note.count) add_pattern(own.note, seen, subject, undrawn);
      if (own.note.chamfer) add_chamfers(own, seen, subject, undrawn);
    }
  }
  for (Seen_view& seen : views) excuse(undrawn, seen);
}

}  // namespace CGAL::Solid_reconstruction::internal::verify
