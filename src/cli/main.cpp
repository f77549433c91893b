// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/commands.h"

#include <cerrno>
#include <csignal>
#include <iostream>
#include <new>
#include <system_error>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace fleshout::cli {

namespace {

void run(const Arguments& arguments, Report& report) {
  report.subject = arguments.inputs[0].string();
  switch (arguments.command) {
    case Command::wire:
      return run_wire(arguments, report);
    case Command::views:
      return run_views(arguments, report);
    case Command::sketch:
      return run_sketch(arguments, report);
    case Command::dual:
      return run_dual(arguments, report);
    case Command::unfold:
      return run_unfold(arguments, report);
    case Command::derive:
      return run_derive(arguments, report);
    case Command::check:
      return run_check(arguments, report);
  }
}

Exit_status run(int argc, const char* const* argv) {
  Report report;
  report.is_json = asks_for_json(argc, argv);
  try {
    const std::optional<Arguments> arguments = parse_arguments(argc, argv);
    if (!arguments) return Exit_status::success;
    run(*arguments, report);
  } catch (const SR::Reading_stopped&) {
    set_stopped(report);
  } catch (const std::bad_alloc&) {
    report.error = report.subject + ": there is not enough memory for it";
  } catch (const std::runtime_error& error) {
    report.error = error.what();
  } catch (const std::exception& error) {
    report.error =
        report.subject + ": an internal error, which is not the file's fault: " + error.what();
  }
  return print(report);
}

}  // namespace

void set_stopped(Report& report) {
  report.exit_status = Exit_status::stopped;
  report.status = SR::Status::stopped;
  report.count_is_exact = false;
  report.diagnostics.push_back({"stopped", "stopped while " + report.activity, {}, {}});
}

Exit_status print(Report& report) {
  if (report.error) {
    report.status = SR::Status::invalid;
    report.exit_status = Exit_status::bad_input;
  }
  if (report.is_json) {
    print_json(report, std::cout);
  } else {
    print_summary(report, std::cout, std::cerr);
  }
  if (std::cout.flush()) return report.exit_status;
  const std::string reason = std::generic_category().message(errno);
  std::cerr << "fleshout: cannot write the report: " << reason << "\n";
  return Exit_status::bad_input;
}

}  // namespace fleshout::cli

int main(int argc, char** argv) {
  // A full disk quota is then an error like any other, after which the partial file is removed.
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
#ifdef __GLIBC__
  // Memory that a stage frees is kept for the next, which spares a page fault for every page of it.
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 1 << 30);
#endif
  return static_cast<int>(fleshout::cli::run(argc, argv));
}
