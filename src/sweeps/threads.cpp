// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/threads.h"

#include "fitting/conversions.h"
#include "sweeps/cells/Spindle.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

// Outer diameters in millimetres, with their coarse and their fine pitch: ISO 261 and ASME B1.1.
bool is_standard(double outer, double inner) {
  static constexpr std::array<std::array<double, 3>, 18> metric{{{1.6, 0.35, 0.2},
                                                                 {2, 0.4, 0.25},
                                                                 {2.5, 0.45, 0.35},
                                                                 {3, 0.5, 0.35},
                                                                 {4, 0.7, 0.5},
                                                                 {5, 0.8, 0.5},
                                                                 {6, 1, 0.75},
                                                                 {8, 1.25, 0.75},
                                                                 {10, 1.5, 1},
                                                                 {12, 1.75, 1},
                                                                 {14, 2, 1.25},
                                                                 {16, 2, 1.5},
                                                                 {18, 2.5, 1.5},
                                                                 {20, 2.5, 1.5},
                                                                 {22, 2.5, 1.5},
                                                                 {24, 3, 1.5},
                                                                 {30, 3.5, 2},
                                                                 {36, 4, 3}}};
  // In inches, with threads to the inch.
  static constexpr std::array<std::array<double, 3>, 13> unified{{{0.086, 56, 64},
                                                                  {0.112, 40, 48},
                                                                  {0.138, 32, 40},
                                                                  {0.164, 32, 36},
                                                                  {0.19, 24, 32},
                                                                  {0.25, 20, 28},
                                                                  {0.3125, 18, 24},
                                                                  {0.375, 16, 24},
                                                                  {0.4375, 14, 20},
                                                                  {0.5, 13, 20},
                                                                  {0.625, 11, 18},
                                                                  {0.75, 10, 16},
                                                                  {1, 8, 12}}};
  const auto fits = [&](double diameter, double coarse, double fine) {
    return std::abs(outer - diameter) <= 0.005 * diameter && outer - inner >= 0.9 * fine &&
           outer - inner <= 1.35 * coarse;
  };
  return std::any_of(metric.begin(), metric.end(),
                     [&](const auto& size) { return fits(size[0], size[1], size[2]); }) ||
         std::any_of(unified.begin(), unified.end(), [&](const auto& size) {
           return fits(size[0], 1 / size[1], 1 / size[2]) ||
                  fits(25.4 * size[0], 25.4 / size[1], 25.4 / size[2]);
         });
}

class Thread_finder {
public:
  explicit Thread_finder(Drawings& drawings) : drawings_(drawings), reach_(4 * drawings.slack) {}

  std::vector<Thread> run() && {
    for (Drawing& drawing : drawings_.square) {
      for (const Spindle& spindle : spindles_of(drawing.strokes)) {
        // A rim belongs to one thread, and to that of a standard size if there is a choice.
        const std::vector<Spindle::Rim>& rims = spindle.rims;
        const auto has_standard_size = [&](std::size_t i) {
          return i < rims.size() && is_standard(2 * rims[i].radius, 2 * rims[i - 1].radius);
        };
        for (std::size_t i = 1; i < rims.size(); ++i) {
          if (has_standard_size(i) || !has_standard_size(i + 1) ||
              rims[i].sweep > full_turn * 23 / 24)
            read_pair(drawing, spindle, rims[i - 1], rims[i]);
        }
      }
    }
    for (Drawing& drawing : drawings_.square) {
      if (!threads_.empty()) drawing.set_strokes(drawing.strokes.all(), std::vector(drawing.inks));
    }
    return std::move(threads_);
  }

private:
  void read_pair(Drawing& drawing, const Spindle& spindle, const Spindle::Rim& inner,
                 const Spindle::Rim& outer) {
    const auto is_whole = [](const Spindle::Rim& rim) { return rim.sweep > full_turn * 23 / 24; };
    const auto is_open = [&](const Spindle::Rim& rim) {
      return rim.sweep > full_turn * 5 / 8 && !is_whole(rim) &&
             has_loose_end(drawing, spindle, rim.radius);
    };
    if (inner.radius < margin::deepest_thread * outer.radius ||
        inner.radius > margin::shallowest_thread * outer.radius)
      return;
    const bool is_internal =
        is_whole(inner) &&
        (is_open(outer) || (is_whole(outer) && is_standard(2 * outer.radius, 2 * inner.radius) &&
                            run_side_by_side(spindle, inner.radius, outer.radius)));
    if (!is_internal && !(is_whole(outer) && is_open(inner))) return;
    const double radius = is_internal ? outer.radius : inner.radius;

    for_each_arc(drawing, spindle, radius, [&](std::size_t i) { drawing.inks[i] = Ink::blank; });
    for (Drawing& side : drawings_.square) {
      if (side.axis != spindle.axis) excuse_lines(side, spindle, radius, outer.radius);
    }
    const Point centre =
        rounded(flattened(drawing.to_sheet(spindle.centre), Axis::z), drawings_.slack);
    const auto is_same = [&](const std::pair<Axis, Place>& other) {
      return other.first == spindle.axis && length(other.second - spindle.centre) <= reach_;
    };
    if (std::none_of(axes_.begin(), axes_.end(), is_same))
      threads_.push_back({drawing.index, centre, 2 * outer.radius, 2 * inner.radius, is_internal});
    axes_.emplace_back(spindle.axis, spindle.centre);
  }

  // An edge that a slot cuts short ends on the lines of that slot.
  bool has_loose_end(const Drawing& drawing, const Spindle& spindle, double radius) const {
    bool is_found = false;
    for_each_arc(drawing, spindle, radius, [&](std::size_t i) {
      for (const Place& end : drawing.strokes[i].ends()) {
        std::size_t count = 0;
        drawing.strokes.search(end, reach_, [&](std::size_t) { ++count; });
        is_found = is_found || count == 1;
      }
    });
    return is_found;
  }

  template <class Visit>
  void for_each_arc(const Drawing& drawing, const Spindle& spindle, double radius,
                    Visit visit) const {
    drawing.strokes.search(Box{spindle.centre, spindle.centre}.widened(radius), [&](std::size_t i) {
      const Stroke& arc = drawing.strokes[i];
      if (arc.kind() == Stroke::Kind::arc &&
          length(arc.centre() - spindle.centre) + std::abs(arc.radius() - radius) <= reach_)
        visit(i);
    });
  }

  // Calls `visit(index)` for the lines along the axis that are so far from it.
  template <class Visit>
  void for_each_flank(const Drawing& side, const Spindle& spindle, double offset,
                      Visit visit) const {
    const Axis radial = third(side.axis, spindle.axis);
    const double level = spindle.centre[radial] + offset;
    side.strokes.search(
        Box{with(drawings_.box.low, radial, level), with(drawings_.box.high, radial, level)}
            .widened(reach_),
        [&](std::size_t i) {
          if (side.strokes[i].level_axis() == radial) visit(i);
        });
  }

  // The lines of a counterbore end where those of its hole begin, and those of a tube are outside.
  bool run_side_by_side(const Spindle& spindle, double inner, double outer) const {
    bool is_seen = false;
    for (const Drawing& side : drawings_.square) {
      for (const double sign : {-1, 1}) {
        if (side.axis == spindle.axis) continue;
        bool is_found = false;
        for_each_flank(side, spindle, sign * outer, [&](std::size_t i) {
          const Place middle = side.strokes[i].at(0.5);
          const Axis radial = third(side.axis, spindle.axis);
          const bool is_in_material =
              side.hatching ? side.hatching->covers(
                                  with(middle, radial, middle[radial] + sign * reach_), side.axis)
                            : side.inks[i] == Ink::hidden;
          is_found =
              is_found || (is_in_material &&
                           side.ink_at(with(middle, radial, spindle.centre[radial] + sign * inner),
                                       direction_of(spindle.axis), reach_) != Ink::blank);
        });
        if (!is_found && !side.hatching && side.has(Ink::hidden)) return false;
        is_seen = is_seen || is_found;
      }
    }
    return is_seen;
  }

  // The flanks, and the lines across their ends.
  void excuse_lines(Drawing& side, const Spindle& spindle, double radius, double outer) const {
    const Axis radial = third(side.axis, spindle.axis);
    for (const double sign : {-1, 1}) {
      for_each_flank(side, spindle, sign * radius, [&](std::size_t flank) {
        side.inks[flank] = Ink::optional;
        for (const Place& end : side.strokes[flank].ends()) {
          side.strokes.search(end, reach_, [&](std::size_t i) {
            const Box box = side.strokes[i].box();
            const bool is_within =
                std::max(spindle.centre[radial] - box.low[radial],
                         box.high[radial] - spindle.centre[radial]) <= outer + reach_;
            if (is_within && side.strokes[i].is_line()) side.inks[i] = Ink::optional;
          });
        }
      });
    }
  }

  Drawings& drawings_;
  double reach_;
  std::vector<Thread> threads_;
  std::vector<std::pair<Axis, Place>> axes_;
};

}  // namespace

std::vector<Thread> take_out_threads(Drawings& drawings) {
  std::vector<Thread> threads = Thread_finder(drawings).run();
  if (!threads.empty()) drawings.gather_strokes();
  return threads;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
