// SPDX-License-Identifier: GPL-3.0-or-later
#include "decision/Cheapest_sets.h"

#include "helpers/shapes.h"

#include <gtest/gtest.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

using internal::Face;
using internal::Price_rule;

internal::Price price_of_set(const std::vector<Price_rule>& rules,
                             const internal::Table<Face, double>& demerits, unsigned set) {
  internal::Price sum;
  for (const Price_rule& rule : rules) {
    std::uint64_t chosen = 0;
    for (std::size_t i = 0; i < rule.faces.size(); ++i)
      chosen |= std::uint64_t{(set >> number(rule.faces[i])) & 1U} << i;
    sum.cost += rule.price(chosen).cost;
  }
  for (const Face face : demerits.ids())
    sum.demerit += ((set >> number(face)) & 1U) * demerits[face];
  return sum;
}

TEST(CheapestSets, AreThoseThatTryingAllFinds) {
  constexpr int faces = 10;
  for (unsigned seed = 0; seed < 200; ++seed) {
    Random random(seed);
    internal::Table<Face, double> demerits;
    std::vector<Price_rule> rules;
    for (int face = 0; face < faces; ++face) {
      demerits.add(random.between(-5, 5));
      std::set<int> scope{face, random.between(0, faces - 1), (face + 1) % faces};
      std::vector<int> costs(8);
      for (int& cost : costs) cost = std::max(0, random.between(-3, 3));
      rules.push_back(
          {{}, [costs](std::uint64_t chosen) { return internal::Price{costs.at(chosen)}; }});
      for (const int member : scope)
        rules.back().faces.push_back(internal::to_id<Face>(static_cast<std::size_t>(member)));
    }
    std::map<std::int64_t, std::set<unsigned>> by_cost;
    for (unsigned set = 0; set < 1U << unsigned{faces}; ++set)
      by_cost[price_of_set(rules, demerits, set).cost].insert(set);

    internal::Monitor monitor({}, 0);
    const internal::Cheapest_sets sets(demerits, rules, 100'000, monitor);
    ASSERT_EQ(sets.cost(), by_cost.begin()->first) << seed;
    std::vector<unsigned> found;
    for (Integer index = 0; index < sets.count(); ++index) {
      found.push_back(0);
      for (const Face face : sets.set(index)) found.back() |= 1U << number(face);
      EXPECT_LE(price_of_set(rules, demerits, found[0]).demerit,
                price_of_set(rules, demerits, found.back()).demerit)
          << seed;
    }
    std::sort(found.begin(), found.end());
    EXPECT_EQ(found, std::vector(by_cost.begin()->second.begin(), by_cost.begin()->second.end()))
        << seed;
  }
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
