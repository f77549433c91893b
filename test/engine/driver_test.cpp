// SPDX-License-Identifier: GPL-3.0-or-later
#include "engine/Driver.h"
#include "helpers/measures.h"
#include "helpers/shapes.h"

#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <numeric>

namespace CGAL::Solid_reconstruction::test {
namespace {

using namespace internal;

// A step at the tolerances 0 to 40, whose planes change where `fingerprint` does.
struct Scripted {
  std::function<std::size_t(double)> fingerprint;
  std::function<bool(double)> is_solved;
  std::size_t work = 0;
  std::vector<double> kept = {};

  Step step(Driver& driver) {
    const auto begin = [this, &driver](const Liberties& liberties) {
      return Attempt{fingerprint(liberties.tolerance), [this, &driver, at = liberties.tolerance] {
                       driver.monitor().spend(work);
                       return Ending{is_solved(at) ? Ending::State::solved : Ending::State::failed,
                                     {},
                                     0,
                                     [this, at] { kept.push_back(at); }};
                     }};
    };
    return {{}, begin, [] {
              std::vector<double> tolerances(40);
              std::iota(tolerances.begin(), tolerances.end(), 1);
              return tolerances;
            }};
  }
};

TEST(Driver, FindsTheLeastToleranceThatChangesAnythingInFewAttempts) {
  Scripted script{[](double t) { return t < 29 ? 0U : 1U; }, [](double t) { return t >= 29; }};
  Driver driver({}, 0);
  EXPECT_TRUE(driver.run({script.step(driver)}));
  EXPECT_EQ(script.kept.back(), 29);
  EXPECT_LE(driver.trace().size(), 11U);
}

TEST(Driver, FindsASolidThatOnlyALaterStageNeedsTheToleranceFor) {
  Scripted script{[](double) { return 0U; }, [](double t) { return t >= 5; }};
  Driver driver({}, 0);
  EXPECT_TRUE(driver.run({script.step(driver)}));
  EXPECT_EQ(script.kept.back(), 5);
}

TEST(Driver, GoesOnPastASolidUntilThePlanesStopChanging) {
  Scripted script{[](double t) { return static_cast<std::size_t>(std::min(t, 4.0)); },
                  [](double t) { return t >= 2; }};
  Driver driver({}, 0);
  EXPECT_TRUE(driver.run({script.step(driver)}));
  EXPECT_EQ(script.kept, (std::vector<double>{0, 2, 3, 4})) << "1 is superseded by 2";
}

TEST(Driver, GivesUpWhenFailuresHaveSpentTheBudgetUnlessAskedToCountAll) {
  for (const bool count_all : {false, true}) {
    Scripted script{[](double t) { return static_cast<std::size_t>(t); },
                    [](double) { return false; }, 1'000'000'000};
    Options options;
    options.count_all = count_all;
    Driver driver(options, 0);
    EXPECT_FALSE(driver.run({script.step(driver)}));
    EXPECT_EQ(script.kept.size(), count_all ? 41U : 10U);
    EXPECT_EQ(driver.has_given_up(), !count_all);
  }
}

TEST(Driver, BreaksOffAGuessThatWouldOverdrawTheBudget) {
  Scripted first{[](double) { return 0U; }, [](double) { return false; }, 10};
  Scripted dear{[](double) { return 0U; }, [](double) { return true; }, 1'000'000'000};
  Driver driver({}, 0);
  Step guess = dear.step(driver);
  guess.is_guess = true;
  EXPECT_FALSE(driver.run({first.step(driver), guess}));
  EXPECT_TRUE(dear.kept.empty() && driver.has_given_up());
}

// Its long digits call for many tolerances.
Wire_frame box_without_an_edge() {
  Wire_frame wire_frame = box({0, 0, 0}, {Rational("40000000001/10000000000"), 5, 6});
  wire_frame.edges.pop_back();
  return wire_frame;
}

TEST(Driver, LeavesOutWhatCannotMendAMissingEdge) {
  const Solutions solutions = from_wire_frame(box_without_an_edge(), lenient());
  EXPECT_EQ(kinds_of(solutions.diagnostics()), std::set<std::string>{"open_vertex"});
  const std::vector<Attempt_record>& attempts = solutions.attempts();
  ASSERT_EQ(attempts.size(), 4U);
  EXPECT_EQ(attempts[0].assumptions + ": " + attempts[0].outcome, "as given: open_vertex");
  EXPECT_EQ(attempts[3].assumptions + ": " + attempts[3].outcome,
            "flat edges: left out: it cannot mend the fault");
}

TEST(Driver, CountsTheSameWorkOnAnyNumberOfThreads) {
  Wire_frame wire_frame = box_without_an_edge();
  for (int i = 1; i < 400; ++i) wire_frame = wire_frame + box({10 * i, 0, 0}, {10 * i + 1, 1, 1});
  const auto work_on = [&](unsigned threads) {
    Options options = lenient();
    options.threads = threads;
    const Solutions solutions = from_wire_frame(wire_frame, options);
    std::vector<std::size_t> work;
    for (const Attempt_record& attempt : solutions.attempts()) work.push_back(attempt.work);
    return work;
  };
  EXPECT_GT(work_on(1).at(0), wire_frame.edges.size());
  EXPECT_EQ(work_on(1), work_on(2));
}

}  // namespace
}  // namespace CGAL::Solid_reconstruction::test
