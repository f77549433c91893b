// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/Solid_list.h"

#include "curved/shells.h"

namespace CGAL::Solid_reconstruction::internal {

Solid_list::Solid_list(std::shared_ptr<const Analysis> analysis, Cheapest_sets sets,
                       Options options, Monitor& monitor)
    : analysis_(std::move(analysis)), sets_(std::move(sets)), options_(std::move(options)) {
  in_all_ = sets_.count() == 1 ? sets_.set(0) : sets_.settled_faces();
  const std::size_t affordable =
      std::clamp<std::size_t>(200'000 / (analysis_->network().edges.size() + 1), 16, 1000);
  std::vector<std::pair<Rank, Integer>> ranked;
  for (;
       next_ < sets_.count() && (next_ < affordable || ranked.empty() ||
                                 (options_.count_all && (options_.connected || options_.manifold)));
       ++next_) {
    if (!options_.count_all && next_ > 16 * affordable) break;
    if (const std::optional<Rank> rank = rank_of(next_, monitor)) ranked.emplace_back(*rank, next_);
  }
  std::sort(ranked.begin(), ranked.end());
  for (const auto& entry : ranked) order_.push_back(entry.second);
  // Faces that meet only in their edges always bound a solid, so only the options leave sets out.
  const bool are_all_wanted = next_ == order_.size() && !options_.connected && !options_.manifold;
  count_.value = are_all_wanted ? sets_.count() : Integer(order_.size());
  count_.is_exact = sets_.is_complete() && (are_all_wanted || next_ == sets_.count());
}

Brep Solid_list::faces_of(const std::vector<Face>& set) const {
  return join_faces(analysis_->network(), analysis_->candidates(), set, in_all_).value();
}

std::optional<Solid_list::Rank> Solid_list::rank_of(const Integer& index, Monitor& monitor) {
  monitor.check();
  std::optional<Brep> brep =
      join_faces(analysis_->network(), analysis_->candidates(), sets_.set(index), in_all_);
  if (!brep || brep->faces.empty()) return std::nullopt;
  const Rank rank{!brep->is_manifold, brep->shells.size()};
  bool is_wanted = !options_.manifold || brep->is_manifold;
  if (is_wanted && options_.connected && rank != Rank(false, 1)) {
    find_shells(*brep, Brep_mesh(*brep, {}, monitor));
    is_wanted = brep->number_of_bodies() == 1;
  }
  has_unwanted_ = has_unwanted_ || !is_wanted;
  return is_wanted ? std::optional(rank) : std::nullopt;
}

std::optional<std::vector<Face>> Solid_list::set_at(std::size_t position, Monitor& monitor) {
  for (; position >= order_.size() && next_ < sets_.count(); ++next_) {
    if (rank_of(next_, monitor)) order_.push_back(next_);
  }
  return position < order_.size() ? std::optional(sets_.set(order_[position])) : std::nullopt;
}

}  // namespace CGAL::Solid_reconstruction::internal
