// SPDX-License-Identifier: GPL-3.0-or-later
// Asks on which side of three points a fourth is. Epeck is given whole coordinates as doubles, as
// if the input had been scaled for it too, since its static filter needs that.

#include "comparisons.h"

#include "geometry/predicates.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <malloc.h>

namespace CGAL::Solid_reconstruction::internal::benchmark {
namespace {

constexpr std::size_t point_count = 100000;

double heap_per_point() {
  const auto heap = mallinfo2();
  return static_cast<double>(heap.uordblks + heap.hblkhd) / point_count;
}

// Also gives the sum of the signs, by which the two are checked against one another.
template <class Side>
std::pair<double, long> nanoseconds_of(Side side) {
  long sum = 0;
  const double time = milliseconds_of([&] {
    sum = 0;
    for (std::size_t i = 0; i + 3 < point_count; ++i) sum += side(i);
  });
  return {time * 1e6 / point_count, sum};
}

template <class Make>
void compare_on(const char* name, Make make) {
  std::vector<Point> input(point_count);
  std::generate(input.begin(), input.end(), make);

  const double at_first = heap_per_point();
  const Point_set points(input);
  const auto [ours, our_sum] = nanoseconds_of([&](std::size_t i) {
    return side(points, to_id<Vertex>(i), to_id<Vertex>(i + 1), to_id<Vertex>(i + 2),
                to_id<Vertex>(i + 3));
  });

  const double with_ours = heap_per_point();
  std::vector<Epeck::Point_3> lazy;
  lazy.reserve(point_count);
  for (const Point& p : input) {
    const bool is_whole = p.x.get_den() == 1 && p.y.get_den() == 1 && p.z.get_den() == 1;
    lazy.push_back(is_whole ? Epeck::Point_3(p.x.get_d(), p.y.get_d(), p.z.get_d())
                            : p.to<Epeck::Point_3>());
    if (!is_whole) exact(lazy.back());  // This frees the record of how it was made.
  }
  const auto [theirs, sum] = nanoseconds_of(
      [&](std::size_t i) { return orientation(lazy[i], lazy[i + 1], lazy[i + 2], lazy[i + 3]); });
  std::printf(
      "  %-27s Point_set %6.1f ns, %3.0f bytes  Epeck %6.1f ns, %3.0f bytes  sums %ld, %ld\n", name,
      ours, with_ours - at_first, theirs, heap_per_point() - with_ours, our_sum, sum);
}

}  // namespace

void compare_predicates() {
  Random random(1);
  const auto whole = [&] { return Rational(random.within(1000000)); };  // A metre in micrometres.
  const auto fraction = [&] { return Rational(whole() / (2000 + random.within(1000))); };
  const auto slanted = [](const Rational& u, const Rational& v) {
    return Point(u, v, 2 * u - 3 * v);
  };
  compare_on("whole, generic", [&] { return Point{whole(), whole(), whole()}; });
  compare_on("whole, in a level plane", [&] { return Point{whole(), whole(), 5}; });
  compare_on("whole, in a slanted plane", [&] { return slanted(whole(), whole()); });
  compare_on("fractions, generic", [&] { return Point{fraction(), fraction(), fraction()}; });
  compare_on("fractions, in a slanted one", [&] { return slanted(fraction(), fraction()); });
}

}  // namespace CGAL::Solid_reconstruction::internal::benchmark
