// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/Options.h>

#include <chrono>
#include <optional>
#include <string_view>

namespace fleshout::cli {

// Watches a run: for Ctrl-C and the time limit, and to show a progress line on a terminal.
class Watch {
public:
  using Seconds = std::chrono::duration<double>;

  static constexpr Seconds grace{0.5};  // How long a run may go on after a stop.

  explicit Watch(std::optional<Seconds> time_limit);
  ~Watch();
  Watch(const Watch&) = delete;
  Watch& operator=(const Watch&) = delete;

  // Shows the stage, and returns whether to go on.
  bool tick(std::string_view stage);

  // After a stop, allows a moment more in which to write what was found.
  void allow_grace();

  Seconds elapsed() const { return std::chrono::steady_clock::now() - start_; }

private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::optional<Seconds> time_limit_;
  Seconds grace_until_{0};
  Seconds next_display_{0.5};
  bool shows_progress_;
  bool has_shown_ = false;
};

}  // namespace fleshout::cli
