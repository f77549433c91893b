// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/Diagnostic_kind.h"

#include <algorithm>
#include <string_view>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Word = std::pair<Diagnostic_kind, std::string_view>;

constexpr std::array words{
    Word{Diagnostic_kind::open_vertex, "open_vertex"},
    Word{Diagnostic_kind::bare_edge, "bare_edge"},
    Word{Diagnostic_kind::pierced_face, "pierced_face"},
    Word{Diagnostic_kind::crossing_faces, "crossing_faces"},
    Word{Diagnostic_kind::conflict, "conflict"},
    Word{Diagnostic_kind::no_block, "no_block"},
    Word{Diagnostic_kind::not_manifold, "not_manifold"},
    Word{Diagnostic_kind::not_connected, "not_connected"},
    Word{Diagnostic_kind::too_close, "too_close"},
    Word{Diagnostic_kind::few_digits, "few_digits"},
    Word{Diagnostic_kind::near_corners, "near_corners"},
    Word{Diagnostic_kind::warped_face, "warped_face"},
    Word{Diagnostic_kind::maybe_rounded, "maybe_rounded"},
    Word{Diagnostic_kind::no_repair, "no_repair"},
    Word{Diagnostic_kind::unsupported_surface, "unsupported_surface"},
    Word{Diagnostic_kind::flat_curve, "flat_curve"},
    Word{Diagnostic_kind::plainest_reading, "plainest_reading"},
    Word{Diagnostic_kind::free_form, "free_form"},
    Word{Diagnostic_kind::given_faces, "given_faces"},
    Word{Diagnostic_kind::flat_drawing, "flat_drawing"},
    Word{Diagnostic_kind::chord, "chord"},
    Word{Diagnostic_kind::faceted, "faceted"},
    Word{Diagnostic_kind::contradicted_line, "contradicted_line"},
    Word{Diagnostic_kind::line_type, "line_type"},
    Word{Diagnostic_kind::other_section, "other_section"},
    Word{Diagnostic_kind::missing_line, "missing_line"},
    Word{Diagnostic_kind::guess, "guess"},
    Word{Diagnostic_kind::thread, "thread"},
    Word{Diagnostic_kind::choice, "choice"},
    Word{Diagnostic_kind::layout, "layout"},
    Word{Diagnostic_kind::scale, "scale"},
    Word{Diagnostic_kind::dimension, "dimension"},
    Word{Diagnostic_kind::note, "note"},
    Word{Diagnostic_kind::unread, "unread"},
    Word{Diagnostic_kind::no_faces, "no_faces"},
    Word{Diagnostic_kind::impossible, "impossible"},
    Word{Diagnostic_kind::not_flat, "not_flat"},
    Word{Diagnostic_kind::bad_link, "bad_link"},
    Word{Diagnostic_kind::unlinked, "unlinked"},
    Word{Diagnostic_kind::in_face, "in_face"},
    Word{Diagnostic_kind::isometric, "isometric"},
    Word{Diagnostic_kind::oblique, "oblique"},
    Word{Diagnostic_kind::straightened, "straightened"},
    Word{Diagnostic_kind::special_view, "special_view"},
    Word{Diagnostic_kind::no_depths, "no_depths"},
    Word{Diagnostic_kind::too_large, "too_large"},
    Word{Diagnostic_kind::parallel_faces, "parallel_faces"},
    Word{Diagnostic_kind::few_neighbours, "few_neighbours"},
    Word{Diagnostic_kind::no_edge, "no_edge"},
    Word{Diagnostic_kind::no_polyhedron, "no_polyhedron"},
    Word{Diagnostic_kind::missing_face, "missing_face"},
    Word{Diagnostic_kind::extra_face, "extra_face"},
    Word{Diagnostic_kind::uneven_thickness, "uneven_thickness"},
    Word{Diagnostic_kind::closed_sheet, "closed_sheet"},
    Word{Diagnostic_kind::overlap, "overlap"},
    Word{Diagnostic_kind::rounded_sheet, "rounded_sheet"},
    Word{Diagnostic_kind::formed_feature, "formed_feature"},
    Word{Diagnostic_kind::not_developable, "not_developable"},
    Word{Diagnostic_kind::slanted_edge, "slanted_edge"},
    Word{Diagnostic_kind::faceted_bend, "faceted_bend"},
    Word{Diagnostic_kind::left_out, "left_out"},
    Word{Diagnostic_kind::missing_crease, "missing_crease"},
    Word{Diagnostic_kind::extra_crease, "extra_crease"},
    Word{Diagnostic_kind::open_surface, "open_surface"},
    Word{Diagnostic_kind::inverted_surface, "inverted_surface"},
    Word{Diagnostic_kind::self_intersection, "self_intersection"},
    Word{Diagnostic_kind::bad_polygon, "bad_polygon"},
    Word{Diagnostic_kind::ignored, "ignored"},
    Word{Diagnostic_kind::rounding, "rounding"},
    Word{Diagnostic_kind::no_unit, "no_unit"},
    Word{Diagnostic_kind::bad_input, "bad_input"},
    Word{Diagnostic_kind::stopped, "stopped"},
    Word{Diagnostic_kind::given_up, "given_up"},
    Word{Diagnostic_kind::more, "more"},
};

constexpr bool has_every_kind_in_order() {
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (static_cast<std::size_t>(words[i].first) != i) return false;
  }
  return words.back().first == Diagnostic_kind::more;
}
static_assert(has_every_kind_in_order());

}  // namespace

std::string to_word(Diagnostic_kind kind) {
  return std::string(words[static_cast<std::size_t>(kind)].second);
}

std::optional<Diagnostic_kind> kind_of(const Diagnostic& diagnostic) {
  const auto* const word = std::find_if(words.begin(), words.end(), [&](const Word& known) {
    return known.second == diagnostic.kind;
  });
  return word == words.end() ? std::nullopt : std::optional(word->first);
}

Diagnostic diagnostic_of(Diagnostic_kind kind, std::string message, std::vector<Point> at,
                         std::vector<std::array<Point, 2>> edges, std::optional<std::size_t> view) {
  return {to_word(kind), std::move(message), std::move(at), std::move(edges), view};
}

}  // namespace CGAL::Solid_reconstruction::internal
