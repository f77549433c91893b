// SPDX-License-Identifier: GPL-3.0-or-later
#include "occt/survive.h"

#include <Standard_Failure.hxx>

#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <array>
#include <cmath>
#include <csignal>
#include <stdexcept>

namespace fleshout::occt {
namespace {

// 0 stops it. Its signal ends the process.
void set_timer(double seconds) {
  itimerval timer{};
  timer.it_value.tv_sec = static_cast<time_t>(seconds);
  timer.it_value.tv_usec = static_cast<suseconds_t>(std::fmod(seconds, 1) * 1e6);
  setitimer(ITIMER_PROF, &timer, nullptr);
}

bool succeeds(const std::function<bool()>& step) {
  try {
    return step();
  } catch (const Standard_Failure&) {
    return false;
  }
}

}  // namespace

void end_with_parent() {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
}

bool survive(double seconds, const std::function<bool()>& step) {
  std::array<int, 2> ends{};
  const pid_t copy = pipe(ends.data()) == 0 ? fork() : -1;
  if (copy < 0) throw std::runtime_error("no further process could be started");
  char sign = 0;
  if (copy == 0) {
    end_with_parent();
    close(ends[0]);
    set_timer(seconds);
    if (!succeeds(step)) _exit(1);
    set_timer(0);
    if (write(ends[1], &sign, 1) != 1) _exit(1);
    close(ends[1]);
    return true;
  }
  close(ends[1]);
  const bool has_taken_over = read(ends[0], &sign, 1) == 1;
  close(ends[0]);
  int status = 0;
  waitpid(copy, &status, 0);
  if (has_taken_over) _exit(WIFEXITED(status) ? WEXITSTATUS(status) : 2);
  return false;
}

}  // namespace fleshout::occt
