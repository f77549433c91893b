// SPDX-License-Identifier: GPL-3.0-or-later
#include "engine/Driver.h"

#include "geometry/numbers.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using State = Ending::State;

// A success under a tolerance does the work of two or three attempts. With the attempt that
// overdraws the budget, a failure then costs no more than five such.
constexpr std::size_t attempts_in_budget = 10;
constexpr std::size_t work_for_an_edge = 12;  // Of an attempt that runs through all stages.

// Some small drawings with curves are solved only by their fiftieth attempt.
constexpr std::size_t least_budget = 2'000'000;

// With flat edges a solid survives any merging of its planes, so on a curved surface they would
// never stop changing.
constexpr std::size_t successes_with_flat_edges = 3;

std::string assumptions_of(const Step& step, double tolerance) {
  std::string text = step.reading;
  const auto add = [&](const std::string& part) { text += (text.empty() ? "" : ", ") + part; };
  if (tolerance > 0) add("tolerance " + shortest_text(tolerance));
  if (step.liberties.ignores_line_types) add("line types ignored");
  if (step.liberties.flat_edges) add("flat edges");
  return text.empty() ? "as given" : text;
}

}  // namespace

// What the attempts of a step have shown.
struct Driver::Lesson {
  const Step* step;
  bool is_solved = false;
  bool is_settled = false;
  bool flat_edges_may_mend = false;
  bool line_types_may_mend = false;

  // Whether a later step differs only by liberties that mend none of the faults.
  bool rules_out(const Step& later) const {
    const Liberties& own = step->liberties;
    const Liberties& other = later.liberties;
    const bool adds_flat = other.flat_edges && !own.flat_edges;
    const bool adds_types = other.ignores_line_types && !own.ignores_line_types;
    return later.reading == step->reading && other.tolerance == own.tolerance &&
           (adds_flat || adds_types) && !(adds_flat && flat_edges_may_mend) &&
           !(adds_types && line_types_may_mend);
  }
};

// The attempts of one step, at rising tolerances.
class Driver::Series {
public:
  Series(Driver& driver, const Step& step)
      : driver_(driver), step_(step), lesson_{&step}, tolerances_{step.liberties.tolerance} {}

  Lesson run() && {
    try {
      std::size_t at = 0;
      if (adopt(at) == State::failed || step_.is_wanted) {
        if (step_.larger_tolerances) {
          for (const double tolerance : step_.larger_tolerances()) tolerances_.push_back(tolerance);
        }
        while (goes_on_after(at) && step_to_next(at))
          attempts_.erase(attempts_.begin(), attempts_.find(at));
      }
    } catch (const Over_budget&) {
      driver_.has_given_up_ = true;
    }
    return lesson_;
  }

private:
  struct Made {
    Attempt attempt;
    std::size_t record;  // Its place in the trace.
    std::size_t work = 0;
    std::optional<Ending> ending = {};
  };

  // The first tolerance that gives one solid can miss others, so they rise until nothing changes.
  bool goes_on_after(std::size_t at) {
    const Made& last = attempts_.at(at);
    if (at + 1 == tolerances_.size()) return false;
    if (step_.is_wanted) return step_.is_wanted() && driver_.can_afford_more();
    if (lesson_.is_solved)
      return last.attempt.fingerprint &&
             (!step_.liberties.flat_edges || successes_ < successes_with_flat_edges);
    return last.ending->tolerance_may_mend && driver_.can_afford_more();
  }

  // Makes the next attempt that can change anything, and returns whether to go on from it.
  bool step_to_next(std::size_t& at) {
    const std::size_t last = at++;
    if (is_unchanged(last, at)) {
      if (!step_.is_wanted && (lesson_.is_solved || lesson_.is_settled)) return false;
      // The later stages have near misses of their own, so the same planes may yet end otherwise.
      // If they do not at the largest tolerance that gives them, they will not below it.
      const std::size_t end = last_unchanged(at);
      if (ends_alike(last, end)) at = end;
    }
    if (is_superseded(at)) ++at;
    if (lesson_.is_solved && !step_.is_wanted && finished(at).state != State::solved) return false;
    adopt(at);
    return true;
  }

  // If the next tolerance changes something and solves the input, it is taken however this one
  // ends.
  bool is_superseded(std::size_t at) {
    return !lesson_.is_solved && !step_.is_wanted && !step_.liberties.flat_edges &&
           at + 1 < tolerances_.size() && begun(at).attempt.fingerprint && !begun(at).ending &&
           !is_unchanged(at, at + 1) && finished(at + 1).state == State::solved;
  }

  bool is_unchanged(std::size_t a, std::size_t b) {
    const std::optional<std::size_t> fingerprint = begun(a).attempt.fingerprint;
    return fingerprint && begun(b).attempt.fingerprint == fingerprint;
  }

  // By bisection, beginning with the largest, as mostly no tolerance changes anything.
  std::size_t last_unchanged(std::size_t first) {
    std::size_t same = first;
    for (std::size_t other = tolerances_.size(), probe = other - 1; same + 1 < other;
         probe = (same + other) / 2)
      (is_unchanged(first, probe) ? same : other) = probe;
    return same;
  }

  bool ends_alike(std::size_t a, std::size_t b) {
    const Ending& first = finished(a);
    const Ending& second = finished(b);
    return first.state == second.state && first.cause == second.cause &&
           first.severity == second.severity;
  }

  State adopt(std::size_t i) {
    const Ending& ending = finished(i);
    if (ending.keep) ending.keep();
    successes_ += ending.state == State::solved ? 1 : 0;
    lesson_.is_solved |= ending.state == State::solved;
    lesson_.is_settled |= ending.state == State::settled;
    lesson_.flat_edges_may_mend |= ending.flat_edges_may_mend;
    lesson_.line_types_may_mend |= ending.line_types_may_mend;
    return ending.state;
  }

  Made& begun(std::size_t i) {
    if (const auto found = attempts_.find(i); found != attempts_.end()) return found->second;
    Made& made = attempts_.emplace(i, Made{{}, driver_.trace_.size()}).first->second;
    driver_.record(step_, tolerances_[i], "");
    Liberties liberties = step_.liberties;
    liberties.tolerance = tolerances_[i];
    account(made, [&] {
      made.attempt = step_.begin(liberties);
      return "only compared with the others";
    });
    return made;
  }

  const Ending& finished(std::size_t i) {
    Made& made = begun(i);
    if (made.ending) return *made.ending;
    account(made, [&]() -> std::string {
      const Ending& ending = made.ending.emplace(std::exchange(made.attempt.finish, {})());
      if (ending.state == State::solved) return "solved";
      return ending.cause ? to_word(*ending.cause) : "no better";
    });
    if (made.ending->state == State::solved) driver_.wasted_ -= made.work;
    return *made.ending;
  }

  // Runs one half of an attempt, which returns the outcome for the trace.
  template <class Half>
  void account(Made& made, Half half) {
    Monitor& monitor = driver_.monitor_;
    const auto start = std::chrono::steady_clock::now();
    const std::size_t uncounted = monitor.work() - driver_.counted_;
    const auto close = [&](std::string outcome) {
      const std::size_t work =
          monitor.work() - driver_.counted_ - uncounted;  // Not that of inner lists.
      driver_.counted_ += work;
      driver_.wasted_ += work;
      made.work += work;
      if (step_.is_guess) monitor.work_limit.reset();
      if (!step_.is_guess) driver_.dearest_ = std::max(driver_.dearest_, made.work);
      Attempt_record& record = driver_.trace_[made.record];
      record.outcome = std::move(outcome);
      record.work = made.work;
      record.time += std::chrono::steady_clock::now() - start;
    };
    if (step_.is_guess && driver_.has_budget_ && driver_.wasted_ > made.work)
      monitor.work_limit =
          monitor.work() + driver_.budget() - std::min(driver_.wasted_, driver_.budget());
    try {
      close(half());
    } catch (const Over_budget&) {
      close("broken off: the budget is spent");
      throw;
    } catch (const Stopped&) {
      close("stopped");
      throw;
    }
  }

  Driver& driver_;
  const Step& step_;
  Lesson lesson_;
  std::vector<double> tolerances_;
  std::map<std::size_t, Made> attempts_;  // By their places among the tolerances.
  std::size_t successes_ = 0;
};

std::function<Attempt(const Liberties&)> in_one_go(
    std::function<Ending(const Liberties&)> attempt) {
  return [attempt = std::move(attempt)](const Liberties& liberties) {
    return Attempt{std::nullopt, [attempt, liberties] { return attempt(liberties); }};
  };
}

Driver::Driver(const Options& options, std::size_t size)
    : monitor_(options, size), size_(size), has_budget_(!options.count_all) {}

bool Driver::run(const std::vector<Step>& steps) {
  std::vector<Lesson> lessons;
  const auto any = [&](auto holds) { return std::any_of(lessons.begin(), lessons.end(), holds); };
  for (const Step& step : steps) {
    const bool is_over =
        any([](const Lesson& lesson) { return lesson.is_solved || lesson.is_settled; });
    if (step.is_wanted ? !step.is_wanted() : is_over) continue;
    if (any([&](const Lesson& lesson) { return lesson.rules_out(step); })) {
      record(step, step.liberties.tolerance, "left out: it cannot mend the fault");
    } else if ((lessons.empty() && !step.is_guess) || can_afford_more()) {
      lessons.push_back(Series(*this, step).run());
    }
  }
  return any([](const Lesson& lesson) { return lesson.is_solved; });
}

std::size_t Driver::budget() const {
  return std::max(least_budget, attempts_in_budget * std::max(dearest_, work_for_an_edge * size_));
}

bool Driver::can_afford_more() {
  if (!has_budget_ || wasted_ < budget()) return true;
  if (!std::exchange(has_given_up_, true))
    trace_.push_back({"all others", "left out: the budget is spent"});
  return false;
}

void Driver::record(const Step& step, double tolerance, std::string outcome) {
  trace_.push_back({assumptions_of(step, tolerance), std::move(outcome)});
}

}  // namespace CGAL::Solid_reconstruction::internal
