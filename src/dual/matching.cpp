// SPDX-License-Identifier: GPL-3.0-or-later
// Faces are coloured by their planes, and the colours are refined by those of their neighbours.
// That nearly always tells all faces apart; where it does not, each pairing is tried.

#include "dual/matching.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The faces of both graphs are numbered through, the wanted ones first.
using Colours = std::vector<std::uint64_t>;

// The last steps of SplitMix64.
std::uint64_t mixed(std::uint64_t bits) {
  bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
  bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
  return bits ^ (bits >> 31U);
}

class Matcher {
public:
  Matcher(const Dual_graph& wanted, const Dual_graph& found, Monitor& monitor)
      : wanted_(wanted), found_(found), size_(wanted.planes.size()), monitor_(monitor) {}

  Matching run() && {
    const auto is_less = [](const Equation* a, const Equation* b) { return *a < *b; };
    std::map<const Equation*, std::uint64_t, decltype(is_less)> numbers(is_less);
    for (const Dual_graph* graph : {&wanted_, &found_}) {
      for (const Equation& plane : graph->planes)
        planes_.push_back(numbers.emplace(&plane, numbers.size() + 1).first->second);
    }
    result_.planes_differ = !classes_of(planes_);
    if (!result_.planes_differ) search(planes_);
    sort_unique(result_.unmatched_wanted);
    sort_unique(result_.unmatched_found);
    return std::move(result_);
  }

private:
  using Classes = std::vector<std::vector<std::size_t>>;

  // Nothing unless each colour is as common on one side as on the other.
  std::optional<Classes> classes_of(const Colours& colours) {
    std::vector<std::size_t> order(colours.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return colours[a] < colours[b]; });
    Classes classes;
    result_.unmatched_wanted.clear();
    result_.unmatched_found.clear();
    for_each_run(
        order, [&](std::size_t a, std::size_t b) { return colours[a] == colours[b]; },
        [&](Span<std::size_t> run) {
          classes.emplace_back(run.begin(), run.end());
          const auto wanted = static_cast<std::size_t>(
              std::lower_bound(run.begin(), run.end(), size_) - run.begin());
          if (2 * wanted > run.size()) result_.unmatched_wanted.push_back(to_id<Face>(run[0]));
          if (2 * wanted < run.size())
            result_.unmatched_found.push_back(to_id<Face>(run[wanted] - size_));
        });
    if (result_.unmatched_wanted.empty() && result_.unmatched_found.empty()) return classes;
    return std::nullopt;
  }

  Colours refined(const Colours& colours) const {
    Colours next;
    next.reserve(colours.size());
    for (const Dual_graph* graph : {&wanted_, &found_}) {
      const std::size_t first = next.size();
      for (const Face face : graph->planes.ids()) {
        std::uint64_t sum = mixed(~colours[first + number(face)]);
        for (const Dual_graph::Step& step : graph->around[face])
          sum += mixed(colours[first + number(step.to)]);
        next.push_back(sum);
      }
    }
    return next;
  }

  // The colours are hashes, so the pairs that they give are checked.
  bool accept(const Classes& pairs) {
    Table<Face, Face> wanted_of(size_);
    for (const std::vector<std::size_t>& pair : pairs) {
      if (planes_[pair[0]] != planes_[pair[1]]) return false;
      wanted_of[to_id<Face>(pair[1] - size_)] = to_id<Face>(pair[0]);
    }
    const auto is_wanted = [&](const Face_pair& arc) {
      return wanted_.arc_between(wanted_of[arc[0]], wanted_of[arc[1]]).has_value();
    };
    if (found_.arcs.size() != wanted_.arcs.size() ||
        !std::all_of(found_.arcs.begin(), found_.arcs.end(), is_wanted))
      return false;
    result_.wanted_of = std::move(wanted_of);
    return true;
  }

  bool search(Colours colours) {
    Classes classes;
    for (std::size_t before = size_ + 1; classes.size() != before && classes.size() != size_;) {
      monitor_.check();
      before = classes.size();
      colours = refined(colours);
      std::optional<Classes> finer = classes_of(colours);
      if (!finer) return false;
      classes = std::move(*finer);
    }
    const auto alike = std::find_if(classes.begin(), classes.end(),
                                    [](const auto& members) { return members.size() > 2; });
    if (alike == classes.end()) return accept(classes);
    for (std::size_t i = alike->size() / 2; i < alike->size(); ++i) {
      Colours paired = colours;
      paired[alike->front()] = paired[(*alike)[i]] = mixed(colours[alike->front()] + 1);
      if (search(std::move(paired))) return true;
    }
    return false;
  }

  const Dual_graph& wanted_;
  const Dual_graph& found_;
  std::size_t size_;
  Monitor& monitor_;
  Colours planes_;
  Matching result_;
};

}  // namespace

Matching match(const Dual_graph& wanted, const Dual_graph& found, Monitor& monitor) {
  return Matcher(wanted, found, monitor).run();
}

}  // namespace CGAL::Solid_reconstruction::internal
