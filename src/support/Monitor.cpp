// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/Monitor.h"

#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::size_t least_size_for_threads = 4000;
constexpr std::chrono::milliseconds least_time_for_threads(10), report_interval(20);

// Sets a flag for as long as it lives. One that is set already is only read, so threads may nest.
class Flag_scope {
public:
  explicit Flag_scope(bool& flag) : flag_(flag ? nullptr : &flag) {
    if (flag_ != nullptr) *flag_ = true;
  }
  ~Flag_scope() {
    if (flag_ != nullptr) *flag_ = false;
  }
  Flag_scope(const Flag_scope&) = delete;
  Flag_scope& operator=(const Flag_scope&) = delete;

private:
  bool* flag_;
};

}  // namespace

struct Monitor::Threads {
  tbb::task_arena arena;
};

Monitor::Monitor(const Options& options, std::size_t size)
    : time_limit_(options.time_limit),
      progress_(options.progress),
      most_threads_(size == 0 ? 1 : options.threads) {
  if (size >= least_size_for_threads) start_threads();
}

Monitor::~Monitor() = default;

void Monitor::start_threads() {
  if (most_threads_ == 1) return;
  const auto cores = static_cast<unsigned>(tbb::info::default_concurrency());
  threads_ = std::make_unique<Threads>();
  threads_->arena.initialize(
      static_cast<int>(most_threads_ == 0 ? cores : std::min(most_threads_, cores)));
}

void Monitor::enter_stage(std::string_view name) {
  end_stage();
  stage_ = name;
  if (progress_) report(stage_start_);
}

void Monitor::end_stage() {
  const Clock::time_point now = Clock::now();
  if (!stage_.empty()) {
    const auto same = [&](const Stage_time& time) { return time.stage == stage_; };
    auto entry = std::find_if(times_.begin(), times_.end(), same);
    if (entry == times_.end()) entry = times_.insert(entry, {std::string(stage_), {}});
    entry->time += now - stage_start_;
  }
  stage_start_ = now;
}

std::vector<Stage_time> Monitor::stage_times() {
  end_stage();
  return times_;
}

void Monitor::report(Clock::time_point now) {
  last_report_ = now;
  if (!stopped_ && !progress_({stage_, now - start_})) stopped_ = true;
}

bool Monitor::should_stop() {
  if (stopped_ || (!time_limit_ && !progress_)) return stopped_;
  const Clock::time_point now = Clock::now();
  if (time_limit_ && now - start_ >= *time_limit_) stopped_ = true;
  if (progress_) {
    const std::unique_lock lock(report_mutex_, std::try_to_lock);
    if (lock && now - last_report_ >= report_interval) report(now);
  }
  return stopped_;
}

void Monitor::spend(std::size_t steps) {
  if (is_in_loop_) return;
  work_ += steps;
  if (work_limit && work_ > *work_limit) throw Over_budget();
}

void Monitor::for_each_chunk(std::size_t count, const Chunk_visitor& visit) {
  spend(count);
  if (!threads_ && !is_in_loop_ && stage_start_ - start_ >= least_time_for_threads) start_threads();
  const Flag_scope in_loop(is_in_loop_);
  const std::size_t size = chunk_size(count);
  const std::size_t chunks = (count + size - 1) / size;
  const auto run = [&](std::size_t chunk) {
    check();
    visit(chunk, chunk * size, std::min(count, (chunk + 1) * size));
  };
  if (threads_ && chunks > 1) {
    threads_->arena.execute(
        [&] { tbb::parallel_for(std::size_t{0}, chunks, run, tbb::simple_partitioner()); });
  } else {
    for (std::size_t chunk = 0; chunk < chunks; ++chunk) run(chunk);
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
