// SPDX-License-Identifier: GPL-3.0-or-later
// usage: fleshout-occt step|iges FILE, fleshout-occt valid -, or fleshout-occt part SECONDS
//
// Prints the edges of a file for the Fleshout library, which runs this program. The text of a STEP
// file comes on standard input, as UTF-8. So do the features of a part, whose faces are then
// printed. `valid` only says whether the solids of a STEP file are.

#include "occt/part.h"
#include "occt/solids.h"
#include "occt/survive.h"

#include <Standard_Failure.hxx>

#include <sys/resource.h>
#include <unistd.h>

#include <filesystem>
#include <iostream>
#include <string_view>

namespace {

// A damaged file can send Open CASCADE into an endless loop. A sound one takes about a second for
// each megabyte.
void limit_time(const char* path, rlim_t least) {
  std::error_code error;
  const std::uintmax_t bytes = std::filesystem::file_size(path, error);
  const rlim_t seconds = least + (error ? 0 : bytes / 50'000);
  const rlimit time{seconds, seconds};
  const rlimit no_core_file{0, 0};
  setrlimit(RLIMIT_CPU, &time);
  setrlimit(RLIMIT_CORE, &no_core_file);
}

}  // namespace

int main(int argc, char** argv) {
  using namespace fleshout::occt;
  // Open CASCADE prints its remarks on standard output, so that is kept from it.
  std::FILE* const out = fdopen(dup(STDOUT_FILENO), "w");
  if (out == nullptr || dup2(STDERR_FILENO, STDOUT_FILENO) < 0) return 2;
  std::ios::sync_with_stdio(false);
  end_with_parent();
  const Edge_printer print(out);
  try {
    if (argc != 3) throw std::runtime_error("usage: fleshout-occt step|iges FILE");
    const std::string_view kind = argv[1];
    limit_time(argv[2], 20);
    if (kind == "part")
      print_solids(build(read_part(std::cin), std::stod(argv[2])), print);
    else if (kind == "valid")
      check_step();
    else
      (kind == "step" ? print_step : print_iges)(argv[2], print);
    print.line("end");
  } catch (const Standard_Failure& failure) {
    print.line(std::string("error Open CASCADE failed on it: ") + failure.GetMessageString());
  } catch (const std::exception& error) {
    print.line(std::string("error ") + error.what());
  }
  return std::fclose(out) == 0 ? 0 : 2;
}
