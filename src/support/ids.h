// SPDX-License-Identifier: GPL-3.0-or-later
// The index types of the cell complex, and ranges of them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>

namespace CGAL::Solid_reconstruction::internal {

enum class Vertex : std::uint32_t {};
enum class Edge : std::uint32_t {};
enum class Dart : std::uint32_t {};  // An edge with a direction.
enum class Plane_id : std::uint32_t {};
enum class Face : std::uint32_t {};
enum class Block : std::uint32_t {};

// What the engine carries for a front end, to give it back in a diagnosis.
enum class Claim_id : std::uint32_t {};     // One thing that a drawing says about a line.
enum class Adjacency : std::uint32_t {};    // An arc of a dual graph.
enum class Given_point : std::uint32_t {};  // The solid points of the options, then the empty ones.

template <class Id>
constexpr Id none = static_cast<Id>(std::numeric_limits<std::uint32_t>::max());

template <class Id>
constexpr std::size_t number(Id id) {
  return static_cast<std::size_t>(id);
}

template <class Id>
constexpr Id to_id(std::size_t number) {
  return static_cast<Id>(number);
}

constexpr Dart forward(Edge edge) { return to_id<Dart>(2 * number(edge)); }
constexpr Dart backward(Edge edge) { return to_id<Dart>(2 * number(edge) + 1); }
constexpr Dart reverse(Dart dart) { return to_id<Dart>(number(dart) ^ 1U); }
constexpr Edge edge_of(Dart dart) { return to_id<Edge>(number(dart) / 2); }
constexpr bool is_forward(Dart dart) { return number(dart) % 2 == 0; }

// The first `count` ids, for a range-based loop.
template <class Id>
class Ids {
public:
  struct Iterator {
    std::size_t at;
    Id operator*() const { return to_id<Id>(at); }
    void operator++() { ++at; }
    bool operator!=(Iterator other) const { return at != other.at; }
  };

  explicit Ids(std::size_t count) : count_(count) {}
  Iterator begin() const { return {0}; }
  Iterator end() const { return {count_}; }

private:
  std::size_t count_;
};

}  // namespace CGAL::Solid_reconstruction::internal
