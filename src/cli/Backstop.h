// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <chrono>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

namespace fleshout::cli {

// Ends the program if it still lives after some time. It is for work that cannot be asked to stop,
// such as a parser's, and that has found nothing yet which could be lost.
class Backstop {
public:
  // `last_words` runs on another thread, and returns the exit status.
  Backstop(std::chrono::duration<double> time, std::function<int()> last_words)
      : thread_([this, time, last_words = std::move(last_words)] {
          constexpr std::chrono::duration<double> year(365 * 24 * 3600);  // Clocks overflow.
          std::unique_lock lock(mutex_);
          if (!over_.wait_for(lock, std::min(time, year), [this] { return is_over_; }))
            std::_Exit(last_words());
        }) {}

  ~Backstop() {
    {
      const std::lock_guard lock(mutex_);
      is_over_ = true;
    }
    over_.notify_one();
    thread_.join();
  }

  Backstop(const Backstop&) = delete;
  Backstop& operator=(const Backstop&) = delete;

private:
  std::mutex mutex_;
  std::condition_variable over_;
  bool is_over_ = false;
  std::thread thread_;
};

}  // namespace fleshout::cli
