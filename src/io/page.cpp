// SPDX-License-Identifier: GPL-3.0-or-later
#include "fitting/conversions.h"
#include "io/strokes.h"
#include "sweeps/plans/Stroke.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using annotated::Trace;

// The pieces of one stroke come as lines and curves apart, each in their order.
void add_chains(std::vector<Trace> pieces, double reach, std::vector<Trace>& traces) {
  constexpr std::size_t most_sought = 64;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    const auto goes_on = [&](const Trace& piece) {
      return i > 0 && length(piece.places.front() - traces.back().places.back()) <= reach &&
             (piece.places.size() == 2) == (pieces[i - 1].places.size() == 2);
    };
    const auto last =
        pieces.begin() + static_cast<std::ptrdiff_t>(std::min(i + most_sought, pieces.size()));
    const auto next = std::find_if(pieces.begin() + static_cast<std::ptrdiff_t>(i), last, goes_on);
    if (next == last) {
      traces.push_back(pieces[i]);
      continue;
    }
    std::swap(pieces[i], *next);
    traces.back().places.insert(traces.back().places.end(), pieces[i].places.begin() + 1,
                                pieces[i].places.end());
    traces.back().curve.reset();
  }
}

}  // namespace

annotated::Page page_of(const Content& content) {
  annotated::Page page = content.page;
  page.unit = content.unit;
  std::map<annotated::Quill, std::size_t> known;
  std::map<std::size_t, std::vector<Trace>> strokes;
  const auto add = [&](const Style& style, Places places, std::optional<Path> curve) {
    const annotated::Quill quill{style.pen, style.width, style.colour, style.layer};
    if (known.try_emplace(quill, known.size()).second) page.quills.push_back(quill);
    for (Place& place : places) place[Axis::z] = 0;
    if (diagonal(box_of(places)) > 0)
      strokes[style.stroke].push_back({std::move(places), known[quill], std::move(curve)});
  };
  const Wire_frame& drawn = content.wire_frame;
  for (std::size_t i = 0; i < content.edge_styles.size(); ++i)
    add(content.edge_styles[i],
        {approximate(drawn.vertices[drawn.edges[i].source]),
         approximate(drawn.vertices[drawn.edges[i].target])},
        {});
  for (std::size_t i = 0; i < content.curve_styles.size(); ++i) {
    const Path path = Path(drawn.curves[i]).flattened({}, {{0, 0, 1}});
    add(content.curve_styles[i], path.places(), path);
  }
  for (auto& entry : strokes) {
    // Exact pieces are better left as they are.
    if (page.is_rounded)
      add_chains(std::move(entry.second), margin::finest_grid / 16, page.traces);
    else
      page.traces.insert(page.traces.end(), entry.second.begin(), entry.second.end());
  }
  for (const std::vector<Point>& loop : content.hatched) {
    Places& corners = page.hatched.emplace_back();
    for (const Point& corner : loop)
      corners.push_back(sweeps::flattened(approximate(corner), Axis::z));
  }
  return page;
}

}  // namespace CGAL::Solid_reconstruction::internal
