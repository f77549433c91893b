// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet_metal/Plate_graph.h"

#include <map>
#include <set>
#include <unordered_set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Link = Plate_graph::Link;
using Node = Plate_graph::Node;

class Bend_finder {
public:
  Bend_finder(const Stock& stock, std::vector<Node>& nodes)
      : stock_(stock), solid_(stock.solid), nodes_(nodes) {}

  void run(Monitor& monitor) {
    find_walls();
    for (const Node& node : nodes_) {
      monitor.check();
      for (const Link& link : node.links) {
        if (!link.is_hair && is_between_free_ends(link.joint, node)) bends_.insert(edge_of(link));
      }
    }
    for (std::size_t i = 0; i < nodes_.size(); ++i) drop_bridges(i);
    for (Node& node : nodes_) {
      for (Link& link : node.links) link.is_bend = is_bend(link);
    }
  }

private:
  Corner edge_of(const Link& link) const {
    return std::min(link.joint.side, solid_.mate(link.joint.side));
  }
  bool is_bend(const Link& link) const { return bends_.count(edge_of(link)) != 0; }

  // A wall runs from one skin to the other.
  void find_walls() {
    std::array<std::set<Face>, 2> beside;
    for (const Node& node : nodes_) {
      for (std::size_t skin = 0; skin < 2; ++skin) {
        for (const Corner side : solid_.sides_of[node.plate.skins()[skin]])
          beside[skin].insert(solid_.across(side));
      }
    }
    for (const Face face : beside[0]) {
      if (beside[1].count(face) == 0) continue;
      for (const Corner side : solid_.sides_of[face]) on_walls_.insert(solid_.start(side));
    }
  }

  bool is_free(const Joint& joint, std::size_t end) const {
    return on_walls_.count(solid_.bodies.sides[joint.side].ends[end]) != 0 ||
           on_walls_.count(solid_.bodies.sides[joint.behind].ends[1 - end]) != 0;
  }

  Place direction_of(const Joint& joint) const {
    return unit(solid_.to(joint.side) - solid_.from(joint.side));
  }

  bool are_in_line(const Joint& a, const Joint& b) const {
    const Place step = solid_.middle(b.side) - solid_.middle(a.side);
    return dot(direction_of(a), direction_of(b)) > 1 - margin::tilted_skins &&
           length(across(step, direction_of(a))) <=
               4 * stock_.slack + margin::like_angles * length(step);
  }

  // A gusset interrupts a bend, so its ends may be those of other joints in line with it.
  bool is_between_free_ends(const Joint& joint, const Node& node) const {
    const auto is_free_beyond = [&](std::size_t end) {
      return is_free(joint, end) ||
             std::any_of(node.links.begin(), node.links.end(), [&](const Link& other) {
               const Place step = solid_.middle(other.joint.side) - solid_.middle(joint.side);
               return (dot(step, direction_of(joint)) > 0) == (end == 1) &&
                      are_in_line(joint, other.joint) && is_free(other.joint, end);
             });
    };
    return is_free_beyond(0) && is_free_beyond(1);
  }

  bool is_in_window(const Link& link) const {
    const std::vector<Corner>& outer = solid_.faces[solid_.face_of(link.joint.side)].loops[0];
    return std::find(outer.begin(), outer.end(), link.joint.side) == outer.end();
  }

  // What leaves a flange at one side of a window, and joins it again at another, was stretched.
  void drop_bridges(std::size_t flange) {
    const Node& node = nodes_[flange];
    if (node.plate.is_round()) return;
    std::set<std::size_t> seen{flange};
    for (const Link& first : node.links) {
      if (!is_in_window(first) || !is_bend(first) || !seen.insert(first.to).second) continue;
      std::set<std::size_t> beyond{first.to};
      for (std::vector<std::size_t> pending{first.to}; !pending.empty();) {
        const std::vector<Link>& links = nodes_[pending.back()].links;
        pending.pop_back();
        for (const Link& link : links) {
          if (is_bend(link) && seen.insert(link.to).second)
            pending.push_back(*beyond.insert(link.to).first);
        }
      }
      const auto returns_elsewhere = [&](const Link& link) {
        return beyond.count(link.to) != 0 && is_in_window(link) &&
               !are_in_line(first.joint, link.joint);
      };
      if (std::none_of(node.links.begin(), node.links.end(), returns_elsewhere)) continue;
      for (const Link& link : node.links) {
        if (beyond.count(link.to) != 0) bends_.erase(edge_of(link));
      }
    }
  }

  const Stock& stock_;
  const Sheet_faces& solid_;
  std::vector<Node>& nodes_;
  std::unordered_set<Vertex> on_walls_;
  std::unordered_set<Corner> bends_;
};

}  // namespace

Plate_graph::Plate_graph(const Stock& stock, Skins first, Monitor& monitor) {
  std::map<Skins, std::size_t> index{{first, 0}};
  nodes.push_back({Plate(stock, first)});
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    monitor.check();
    const auto [up, down] = nodes[i].plate.skins();
    area += std::min(stock.solid.areas[up], stock.solid.areas[down]);
    for (const Joint& joint : find_joints(stock, nodes[i].plate)) {
      const auto [entry, is_new] = index.emplace(joint.next, nodes.size());
      if (is_new) nodes.push_back({Plate(stock, joint.next)});
      nodes[i].links.push_back(
          {joint, entry->second, length(joint.ends[1] - joint.ends[0]) <= stock.slack});
    }
  }
  Bend_finder(stock, nodes).run(monitor);
}

}  // namespace CGAL::Solid_reconstruction::internal
