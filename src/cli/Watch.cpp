// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/Watch.h"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <iomanip>
#include <iostream>
#include <sstream>

namespace fleshout::cli {
namespace {

std::atomic<bool> interrupted = false;  // A signal handler can reach nothing else.

extern "C" void note_interrupt(int signal) {
  interrupted = true;
  static_cast<void>(std::signal(signal, SIG_DFL));  // A second one ends the program at once.
}

constexpr const char* clear_line = "\r\033[K";

}  // namespace

Watch::Watch(std::optional<Seconds> time_limit)
    : time_limit_(time_limit), shows_progress_(isatty(STDERR_FILENO) != 0) {
  static_cast<void>(std::signal(SIGINT, note_interrupt));
}

Watch::~Watch() {
  if (has_shown_) std::cerr << clear_line;
}

bool Watch::tick(std::string_view stage) {
  const Seconds now = elapsed();
  if (shows_progress_ && now >= next_display_) {
    std::ostringstream line;
    line << clear_line << std::fixed << std::setprecision(1) << now.count() << " s: " << stage
         << " (Ctrl-C stops and keeps what is found)";
    std::cerr << line.str();
    next_display_ = now + Seconds(0.1);
    has_shown_ = true;
  }
  return now < grace_until_ || !(interrupted || (time_limit_ && now >= *time_limit_));
}

void Watch::allow_grace() { grace_until_ = elapsed() + grace; }

}  // namespace fleshout::cli
