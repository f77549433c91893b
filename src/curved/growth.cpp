// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/growth.h"

#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Growth {
public:
  Growth(const Network& network, Surface surface)
      : network_(network), surface_(std::move(surface)) {}

  std::optional<Grown_surface> run(const std::vector<Edge>& seeds) && {
    if (misfit(surface_, network_.witnesses(seeds, surface_.kind)) > 1 && !refit_with(seeds))
      return std::nullopt;
    for (const Edge seed : seeds) take(seed);
    do {
      take_what_fits();
    } while (take_nearest() || (has_cycle_ && look_around()));
    // Where the input is rounded, all its edges know the surface better than the first few.
    if (misfit(surface_, witnesses_) > margin::exact_fit) refit_with({});
    return Grown_surface{std::move(surface_), {members_.begin(), members_.end()}};
  }

private:
  void take(Edge edge) {
    if (!members_.insert(edge).second) return;
    network_.add_witnesses(edge, surface_.kind, witnesses_);
    box_.add(network_.edges[edge].box);
    fit_.reset();
    std::size_t known = 0;
    for (const Vertex v : network_.edges[edge].ends) {
      if (!vertices_.insert(v).second) {
        ++known;
        continue;
      }
      for (const Dart dart : network_.darts_from[v]) offer(edge_of(dart));
    }
    has_cycle_ =
        has_cycle_ || known == 2 || network_.is_closed(edge) || (known == 1 && surface_.pole(0));
  }

  void offer(Edge edge) {
    if (members_.count(edge) == 0 && seen_.insert(edge).second) offered_.push_back(edge);
  }

  void take_what_fits() {
    while (!offered_.empty()) {
      const Edge edge = offered_.back();
      offered_.pop_back();
      if (members_.count(edge) != 0) continue;
      const double own = misfit(surface_, network_.witnesses({edge}, surface_.kind));
      if (own <= 1) {
        take(edge);
      } else if (surface_.is_analytic() && own <= margin::most_play &&
                 own * network_.slack.round <=
                     8 * network_.slack.round +
                         margin::rough_guess * network_.edges[edge].extent()) {
        near_.push_back(edge);
      }
    }
  }

  // Of the edges that the surface might reach by moving, the one that asks least of it.
  bool take_nearest() {
    while (!near_.empty()) {
      if (!fit_) fit_.emplace(surface_, witnesses_);
      std::pair best(Box::infinity, none<Edge>);
      erase_where(near_, [&](Edge edge) {
        double need = 0;
        for (const auto& [place, slack] : network_.witnesses({edge}, surface_.kind))
          need =
              std::max(need, std::abs(surface_.distance(place)) / (slack + fit_->play_at(place)));
        if (need <= 1) best = std::min(best, {need, edge});
        return need > 1;
      });
      if (near_.empty()) break;
      erase_where(near_, [&](Edge edge) { return edge == best.second; });
      if (!refit_with({best.second})) continue;
      take(best.second);
      offered_.insert(offered_.end(), near_.begin(), near_.end());
      near_.clear();
      return true;
    }
    return false;
  }

  bool refit_with(const std::vector<Edge>& more) {
    if (!surface_.is_analytic()) return false;
    std::vector<Witness> witnesses = network_.witnesses(more, surface_.kind);
    witnesses.insert(witnesses.end(), witnesses_.begin(), witnesses_.end());
    Surface_fit fit(surface_, std::move(witnesses));
    if (!fit.improve()) return false;
    surface_ = fit.surface();
    return true;
  }

  // The holes of a flat face are within its box. A round one may end at a loop that is anywhere.
  bool look_around() {
    if (std::exchange(members_at_last_look_, members_.size()) == members_.size()) return false;
    const double reach = 4 * network_.slack.round +
                         (surface_.is_plane() ? 0 : margin::spline_on_surface * diagonal(box_));
    const Box within = box_.widened(reach);
    network_.tree.search(
        [&](const Box& box) {
          return (!surface_.is_plane() || box.overlaps(within)) &&
                 std::abs(surface_.distance(box.centre())) <= diagonal(box) / 2 + reach;
        },
        [&](std::size_t edge) {
          if (std::abs(surface_.distance(network_.path(to_id<Edge>(edge)).at(0.5))) <= reach)
            offer(to_id<Edge>(edge));
        });
    return !offered_.empty();
  }

  const Network& network_;
  Surface surface_;
  std::set<Edge> members_, seen_;
  std::set<Vertex> vertices_;
  std::vector<Edge> offered_, near_;
  std::vector<Witness> witnesses_;
  std::optional<Surface_fit> fit_;  // To the members, if it has been needed.
  Box box_;
  bool has_cycle_ = false;
  std::size_t members_at_last_look_ = 0;
};

}  // namespace

std::optional<Grown_surface> grow(const Network& network, const Surface& first,
                                  const std::vector<Edge>& seeds) {
  return Growth(network, first).run(seeds);
}

}  // namespace CGAL::Solid_reconstruction::internal
