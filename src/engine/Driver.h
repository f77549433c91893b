// SPDX-License-Identifier: GPL-3.0-or-later
// The one policy for trying again. A front end lists what it may relax; the driver runs the list.
#pragma once

#include "engine/Liberties.h"
#include "support/Diagnostic_kind.h"
#include "support/Monitor.h"

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// How an attempt has ended.
struct Ending {
  enum class State {
    solved,
    settled,  // There is no answer, but the input is not at fault: no liberty is called for.
    failed
  };

  State state = State::failed;
  std::optional<Diagnostic_kind> cause = {};
  std::size_t severity = 0;

  // Hands what was found to the front end. It is not called for an attempt that only looked ahead.
  std::function<void()> keep = {};

  // False if the fault would remain under that liberty.
  bool tolerance_may_mend = true;
  bool flat_edges_may_mend = true;
  bool line_types_may_mend = true;
};

// An attempt that has made something of the input, and can go on to an answer. Both halves may
// throw `Stopped`.
struct Attempt {
  // Equal for attempts of one step that have made the same of it. Nothing if that is not known.
  std::optional<std::size_t> fingerprint;
  std::function<Ending()> finish;
};

// One entry of a front end's list. It is tried as it stands, and then at each larger tolerance.
struct Step {
  Liberties liberties;
  std::function<Attempt(const Liberties&)> begin;
  std::function<std::vector<double>()> larger_tolerances = {};  // Asked only if they are needed.
  std::string reading = {};                                     // What else it assumes.

  // Asked before each attempt. By default they are made until the input is solved or settled.
  std::function<bool()> is_wanted = {};

  // It adds edges that the input does not have. Their cost is not that of the input, so such an
  // attempt is broken off where the budget ends.
  bool is_guess = false;
};

// For an attempt that has no first half.
std::function<Attempt(const Liberties&)> in_one_go(std::function<Ending(const Liberties&)> attempt);

// Serves one call of a front end, which may run several lists, also within one another.
//
// Attempts that fail are paid from one budget of work, which is a few times what a success would
// cost. The first attempt of a list is always made, unless it is a guess that follows
// a failure. `Options::count_all` lifts the budget.
class Driver {
public:
  // `size` is about the number of edges.
  Driver(const Options& options, std::size_t size);

  // Returns whether an attempt has solved the input. Throws `Stopped`.
  bool run(const std::vector<Step>& steps);

  Monitor& monitor() { return monitor_; }
  const std::vector<Attempt_record>& trace() const { return trace_; }
  bool has_given_up() const { return has_given_up_; }

private:
  struct Lesson;
  class Series;

  std::size_t budget() const;
  bool can_afford_more();
  void record(const Step& step, double tolerance, std::string outcome);

  Monitor monitor_;
  std::size_t size_;
  bool has_budget_;
  std::size_t counted_ = 0;  // The work of all attempts that are over.
  std::size_t wasted_ = 0;   // That of those which have failed.
  std::size_t dearest_ = 0;  // The most that one has done, guesses apart.
  bool has_given_up_ = false;
  std::vector<Attempt_record> trace_;
};

}  // namespace CGAL::Solid_reconstruction::internal
