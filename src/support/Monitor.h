// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/Options.h>
#include <CGAL/Solid_reconstruction/Stages.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstddef>
#include <exception>
#include <functional>
#include <iterator>
#include <memory>
#include <mutex>
#include <string_view>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// Unwinds a stage when the time limit or the callback ends the work.
struct Stopped : std::exception {};

// Unwinds an attempt that has done the work that it was allowed.
struct Over_budget : std::exception {};

// Runs the loops of one call on its threads, times its stages, counts its work, and says when to
// stop.
class Monitor {
public:
  // `size` is about the number of edges. A small input gets threads only once it has proved slow,
  // and with a size of 0 there are none.
  Monitor(const Options& options, std::size_t size);
  ~Monitor();
  Monitor(const Monitor&) = delete;
  Monitor& operator=(const Monitor&) = delete;

  // `name` must be a literal. Only `begin_stage()` throws `Stopped`.
  void enter_stage(std::string_view name);
  void begin_stage(std::string_view name) {
    enter_stage(name);
    check();
  }
  std::string_view stage() const { return stage_; }
  std::vector<Stage_time> stage_times();

  bool should_stop();
  bool has_stopped() const { return stopped_; }  // Whether `should_stop()` has said so.
  void check() {
    if (should_stop()) throw Stopped();
  }
  // For the body of a tight serial loop.
  void check_sometimes(std::size_t iteration) {
    if (iteration % 1024 != 1023) return;
    spend(1024);
    check();
  }

  // Work is counted in the steps of loops. What happens within a parallel loop is not counted, so
  // the count is the same on every machine and for any number of threads.
  std::size_t work() const { return work_; }
  void spend(std::size_t steps);  // Throws `Over_budget` beyond the limit.
  std::optional<std::size_t> work_limit;

  // Calls `visit(i)` for each i below `count`, in parallel. Throws `Stopped`.
  template <class Visit>
  void for_each(std::size_t count, Visit visit) {
    for_each_chunk(count, [&](std::size_t, std::size_t first, std::size_t last) {
      for (std::size_t i = first; i < last; ++i) visit(i);
    });
  }

  // Calls `produce(i, out)` likewise, and returns what they append to `out` in the order of i.
  template <class T, class Produce>
  std::vector<T> collect(std::size_t count, Produce produce) {
    std::vector<std::vector<T>> chunks((count + chunk_size(count) - 1) / chunk_size(count));
    for_each_chunk(count, [&](std::size_t chunk, std::size_t first, std::size_t last) {
      for (std::size_t i = first; i < last; ++i) produce(i, chunks[chunk]);
    });
    std::size_t total = 0;
    for (const std::vector<T>& chunk : chunks) total += chunk.size();
    std::vector<T> all;
    all.reserve(total);
    for (std::vector<T>& chunk : chunks) {
      std::move(chunk.begin(), chunk.end(), std::back_inserter(all));
      chunk = std::vector<T>();
    }
    return all;
  }

private:
  using Clock = std::chrono::steady_clock;
  using Chunk_visitor = std::function<void(std::size_t, std::size_t, std::size_t)>;
  struct Threads;

  static std::size_t chunk_size(std::size_t count) {
    return std::clamp<std::size_t>(count / 4096, 1, 256);
  }
  void for_each_chunk(std::size_t count, const Chunk_visitor& visit);
  void start_threads();
  void end_stage();
  void report(Clock::time_point now);

  std::optional<std::chrono::duration<double>> time_limit_;
  std::function<bool(const Progress&)> progress_;
  unsigned most_threads_;  // 0 for one on each core.
  std::unique_ptr<Threads> threads_;
  Clock::time_point start_ = Clock::now();
  Clock::time_point stage_start_ = start_;
  Clock::time_point last_report_ = start_;
  std::string_view stage_;
  std::vector<Stage_time> times_;
  std::mutex report_mutex_;
  std::atomic<bool> stopped_ = false;
  std::size_t work_ = 0;
  bool is_in_loop_ = false;
};

}  // namespace CGAL::Solid_reconstruction::internal
