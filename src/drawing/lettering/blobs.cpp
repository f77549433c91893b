// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/lettering/blobs.h"

#include "drawing/lettering/tolerances.h"
#include "fitting/Place_index.h"
#include "support/Disjoint_sets.h"
#include "support/Lists.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

// One fill may hold a whole line of text. Each ring that is in no other begins a piece.
std::vector<Polygon_set> pieces_of(const Polygon_set& area) {
  constexpr std::size_t most_rings = 1000;
  const std::vector<Places>& rings = area.rings();
  if (rings.size() == 1 || rings.size() > most_rings) return {area};
  std::vector<Box> boxes;
  boxes.reserve(rings.size());
  for (const Places& ring : rings) boxes.push_back(box_of(ring));
  std::map<std::size_t, std::vector<Places>> by_outer;
  for (std::size_t i = 0; i < rings.size(); ++i) {
    std::size_t outer = i;
    for (std::size_t k = 0; k < rings.size(); ++k) {
      if (area_of(boxes[k]) > area_of(boxes[outer]) && holds(boxes[k], boxes[i])) outer = k;
    }
    by_outer[outer].push_back(rings[i]);
  }
  std::vector<Polygon_set> pieces;
  pieces.reserve(by_outer.size());
  for (auto& entry : by_outer) pieces.emplace_back(std::move(entry.second), area.rule());
  return pieces;
}

// The places at which a piece can be joined to others.
struct Joints {
  void add(const Place& place, std::size_t piece) {
    places.push_back(place);
    pieces.push_back(piece);
  }

  Places places;
  std::vector<std::size_t> pieces;
};

std::vector<Blob> joined(std::vector<Blob> pieces, const Joints& joints, double millimetre) {
  const Place_index index(joints.places);
  Disjoint_sets<std::size_t> sets(pieces.size());
  for (std::size_t i = 0; i < joints.places.size(); ++i) {
    Blob& own = pieces[joints.pieces[i]];
    bool is_free = true;
    index.search(joints.places[i], lettering::same_point * millimetre, [&](std::size_t k, double) {
      if (k == i || pieces[joints.pieces[k]].pen != own.pen) return;
      is_free = false;
      sets.unite(joints.pieces[i], joints.pieces[k]);
    });
    own.has_free_end = own.has_free_end || is_free;
  }
  for (std::size_t i = 0; i < pieces.size(); ++i) pieces[sets.find(i)].box.add(pieces[i].box);
  const auto is_small = [&](const Blob& blob) {
    return blob.size() <= lettering::largest * millimetre;
  };
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    Blob& whole = pieces[sets.find(i)];
    if (sets.find(i) == i || !is_small(whole)) continue;
    whole.ink.add(pieces[i].ink);
    whole.traces.insert(whole.traces.end(), pieces[i].traces.begin(), pieces[i].traces.end());
    whole.fills.insert(whole.fills.end(), pieces[i].fills.begin(), pieces[i].fills.end());
    whole.has_free_end = whole.has_free_end || pieces[i].has_free_end;
  }
  std::vector<Blob> blobs;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    if (sets.find(i) == i && is_small(pieces[i])) blobs.push_back(std::move(pieces[i]));
  }
  return blobs;
}

std::vector<Blob> stroked_blobs(const Page& page, double millimetre) {
  std::vector<Blob> pieces;
  Joints joints;
  for (std::size_t i = 0; i < page.traces.size(); ++i) {
    const Trace& trace = page.traces[i];
    const Pen pen = page.styles[trace.style].pen;
    if (pen == Pen::dashed || pen == Pen::dash_dot) continue;
    joints.add(trace.places.front(), pieces.size());
    joints.add(trace.places.back(), pieces.size());
    pieces.push_back(
        {{{trace.places}, {}}, box_of(trace.places), trace.style, trace.order, {i}, {}});
  }
  return joined(std::move(pieces), joints, millimetre);
}

// Some programs fill a letter triangle by triangle.
std::vector<Blob> filled_blobs(const Page& page, double millimetre) {
  constexpr std::size_t most_corners_of_tile = 5;
  std::vector<Blob> pieces;
  Joints joints;
  for (std::size_t i = 0; i < page.fills.size(); ++i) {
    const Fill& fill = page.fills[i];
    for (Polygon_set& area : pieces_of(fill.area)) {
      for (const Places& ring : area.rings()) {
        if (ring.size() > most_corners_of_tile) continue;
        for (const Place& corner : ring) joints.add(corner, pieces.size());
      }
      const Box box = area.box();
      pieces.push_back({{{}, {std::move(area)}}, box, fill.colour, fill.order, {}, {i}});
    }
  }
  return joined(std::move(pieces), joints, millimetre);
}

// It covers about as much as the triangle of three of its corners that are far apart.
bool is_arrowhead(const Blob& blob, double millimetre) {
  Places places = blob.ink.places();
  std::sort(places.begin(), places.end(),
            [](const Place& a, const Place& b) { return a.at < b.at; });
  places.erase(std::unique(places.begin(), places.end(),
                           [](const Place& a, const Place& b) { return a.at == b.at; }),
               places.end());
  constexpr std::size_t most_corners = 4;
  if (places.size() > most_corners ||
      blob.size() < lettering::smallest * (places.size() == 3 ? 1 : 2) * millimetre)
    return false;
  const auto farthest = [&](auto measure) {
    return *std::max_element(places.begin(), places.end(), [&](const Place& a, const Place& b) {
      return measure(a) < measure(b);
    });
  };
  const Place middle = mean_of(places);
  const Place a = farthest([&](const Place& place) { return length(place - middle); });
  const Place b = farthest([&](const Place& place) { return length(place - a); });
  const Place c = farthest([&](const Place& place) { return std::abs(wedge(b - a, place - a)); });
  double area = 0;
  for (const Polygon_set& own : blob.ink.areas) {
    for (const Places& ring : own.rings()) area += std::abs(signed_area(ring));
  }
  return std::abs(area / std::abs(signed_area({a, b, c})) - 0.95) < 0.3;
}

}  // namespace

std::vector<Blob> blobs_of(const Page& page, double millimetre) {
  std::vector<Blob> blobs = filled_blobs(page, millimetre);
  Places centres;
  for (const Blob& blob : blobs) centres.push_back(blob.box.centre());
  const Place_index filled(centres);
  // What is both filled and stroked is one blob.
  const double near = lettering::same_point * millimetre;
  for (Blob& blob : stroked_blobs(page, millimetre)) {
    const std::optional<std::size_t> twin = filled.nearest(blob.box.centre(), near);
    if (twin && holds(blobs[*twin].box, blob.box, near))
      blobs[*twin].traces.insert(blobs[*twin].traces.end(), blob.traces.begin(), blob.traces.end());
    else
      blobs.push_back(std::move(blob));
  }
  erase_where(blobs,
              [&](const Blob& blob) { return blob.is_filled() && is_arrowhead(blob, millimetre); });
  std::stable_sort(blobs.begin(), blobs.end(),
                   [](const Blob& a, const Blob& b) { return a.order < b.order; });
  return blobs;
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
