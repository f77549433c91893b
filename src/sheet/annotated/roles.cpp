// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/annotated/roles.h"

#include "sheet/annotated/hatching.h"

namespace CGAL::Solid_reconstruction::internal::annotated {
namespace {

class Role_finder {
public:
  Role_finder(const Page& page, const std::vector<Arrow>& arrows, const Gauge& gauge, Marks& marks)
      : page_(page), arrows_(arrows), gauge_(gauge), marks_(marks) {}

  void run() {
    take_border();
    take_hatching(gauge_, marks_);
    const std::vector<Role> roles = roles_of_quills();
    for (const Arrow& arrow : arrows_) take_dimension(arrow, roles);
    for (Mark& mark : marks_) {
      const bool is_guessed =
          mark.role == Role::hidden && page_.quills[mark.quill].pen == Pen::continuous;
      if (mark.role == Role::visible) mark.role = roles[mark.quill];
      if (is_guessed && roles[mark.quill] == Role::annotation) mark.role = Role::centre_line;
    }
  }

private:
  double width_of(std::size_t mark) const { return page_.quills[marks_[mark].quill].width; }

  static bool are_alike(double a, double b) {
    return std::max(a, b) <= margin::same_weight * std::min(a, b);
  }

  bool is_on_border(std::size_t i) const {
    const std::optional<Axis> axis = marks_[i].level_axis(gauge_.reach());
    if (!axis) return false;
    const Place extent = gauge_.box.high - gauge_.box.low;
    const double share = (marks_[i].path.at(0) - gauge_.box.low)[*axis] / extent[*axis];
    return marks_[i].size() >= margin::border_line * extent[*axis == Axis::x ? Axis::y : Axis::x] &&
           std::abs(2 * share - 1) >= margin::border_line;
  }

  // With the level lines that end on it, and on those, as the title block does.
  void take_border() {
    std::vector<std::size_t> open;
    Box border;
    std::array<bool, 4> has_side{};
    for (std::size_t i = 0; i < marks_.size(); ++i) {
      if (!is_on_border(i)) continue;
      const Axis axis = *marks_[i].level_axis(gauge_.reach());
      has_side.at(2 * static_cast<std::size_t>(axis) +
                  (marks_[i].path.at(0)[axis] > gauge_.box.centre()[axis] ? 1 : 0)) = true;
      open.push_back(i);
      border.add(marks_.box_of(i));
    }
    // The outline of a lone view has no text in it. Other formats than PDF have had their plain
    // try.
    const bool has_text =
        std::any_of(page_.labels.begin(), page_.labels.end(),
                    [&](const Label& label) { return border.contains(label.start); });
    if (std::count(has_side.begin(), has_side.end(), true) < 4 ||
        (!has_text && page_.is_paper && arrows_.empty()))
      return;
    for (const std::size_t i : open) marks_[i].role = Role::annotation;
    while (!open.empty()) {
      const std::size_t known = open.back();
      open.pop_back();
      marks_.search(marks_.box_of(known).widened(gauge_.reach()), [&](std::size_t i) {
        const auto is_on_known = [&](const Place& end) {
          return marks_[known].path.foot_of(end).distance <= gauge_.reach();
        };
        const std::array ends = marks_[i].ends();
        if (marks_[i].role == Role::annotation || !marks_[i].level_axis(gauge_.reach()) ||
            width_of(i) > margin::same_weight * width_of(known) ||
            std::none_of(ends.begin(), ends.end(), is_on_known))
          return;
        marks_[i].role = Role::annotation;
        open.push_back(i);
      });
    }
  }

  // Both its ends are on other marks of its weight, or on one another.
  bool is_closed(std::size_t own) const {
    const std::array ends = marks_[own].ends();
    return length(ends[1] - ends[0]) <= gauge_.reach() ||
           std::all_of(ends.begin(), ends.end(), [&](const Place& end) {
             return marks_.has_any(end, gauge_.reach(), [&](std::size_t i) {
               return i != own && are_alike(width_of(i), width_of(own));
             });
           });
  }

  // Of those of their marks that are continuous.
  std::vector<Role> roles_of_quills() const {
    struct Use {
      bool is_for_arrows() const { return 12 * shafts > all; }
      double all = 0, closed = 0, shafts = 0;
    };
    std::vector<Use> uses(page_.quills.size());
    for (std::size_t i = 0; i < marks_.size(); ++i) {
      if (marks_[i].role != Role::visible) continue;
      uses[marks_[i].quill].all += marks_[i].size();
      if (is_closed(i)) uses[marks_[i].quill].closed += marks_[i].size();
    }
    for (const Arrow& arrow : arrows_) {
      const auto thinnest =
          std::min_element(arrow.shafts.begin(), arrow.shafts.end(),
                           [&](std::size_t a, std::size_t b) { return width_of(a) < width_of(b); });
      if (thinnest != arrow.shafts.end())
        uses[marks_[*thinnest].quill].shafts += marks_[*thinnest].size();
    }
    const auto worth = [&](std::size_t quill) {
      const double width = page_.quills[quill].width + gauge_.grid;
      return uses[quill].closed * width * width / (uses[quill].is_for_arrows() ? 4 : 1);
    };
    std::size_t best = 0;
    for (std::size_t i = 0; i < uses.size(); ++i) best = worth(i) > worth(best) ? i : best;
    std::vector<Role> roles;
    for (std::size_t i = 0; i < uses.size(); ++i) {
      const double width = page_.quills[i].width;
      const double outline = page_.quills[best].width;
      const bool is_for_part = i == best || (!uses[i].is_for_arrows() &&
                                             (are_alike(width, outline)
                                                  ? 4 * uses[i].closed >= uses[i].all
                                                  : width < outline || 3 * worth(i) > worth(best)));
      roles.push_back(!is_for_part                            ? Role::annotation
                      : margin::same_weight * width < outline ? Role::thin
                                                              : Role::visible);
    }
    return roles;
  }

  bool is_loose(std::size_t own, const Place& end) const {
    return !marks_.has_any(end, gauge_.reach(), [&](std::size_t i) {
      return i != own && marks_[i].role == Role::visible;
    });
  }

  // The head, its shaft, the extension line at its tip, and the landing of a leader.
  void take_dimension(const Arrow& arrow, const std::vector<Role>& roles) {
    for (const std::size_t i : arrow.outline) marks_[i].role = Role::annotation;
    if (std::any_of(arrow.shafts.begin(), arrow.shafts.end(),
                    [&](std::size_t i) { return roles[marks_[i].quill] != Role::visible; }))
      return;
    for (const std::size_t shaft : arrow.shafts) {
      marks_[shaft].role = Role::annotation;
      for (const Place& place : {arrow.tip, marks_[shaft].path.at(0), marks_[shaft].path.at(1)}) {
        marks_.search(place, gauge_.reach(), [&](std::size_t i) {
          for (const Place& end : marks_[i].ends()) {
            if (marks_[i].path.is_line() && marks_[i].quill == marks_[shaft].quill &&
                is_loose(i, end))
              marks_[i].role = Role::annotation;
          }
        });
      }
    }
  }

  const Page& page_;
  const std::vector<Arrow>& arrows_;
  const Gauge& gauge_;
  Marks& marks_;
};

}  // namespace

void assign_roles(const Page& page, const std::vector<Arrow>& arrows, const Gauge& gauge,
                  Marks& marks) {
  Role_finder(page, arrows, gauge, marks).run();
}

}  // namespace CGAL::Solid_reconstruction::internal::annotated
