// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "helpers/Scratch_folder.h"

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include <sys/wait.h>

#include <cstdlib>
#include <string>

namespace CGAL::Solid_reconstruction::test {

// Runs the real command in a scratch folder that holds `cube.obj` and `ambiguous.obj`.
class Command : public testing::Test {
protected:
  Command() {
    folder.write("cube.obj", cube);
    std::filesystem::copy_file(FLESHOUT_FIGURES "/1980/table-1f.obj", folder / "ambiguous.obj");
  }

  // Returns the exit status. `before` is shell text that comes before the program.
  int run(const std::string& arguments, const std::string& before = "") {
    const Scratch_folder streams;
    const std::string line =
        "cd '" + folder.path().string() + "' && " + before + " '" FLESHOUT_COMMAND "' " +
        arguments + " >'" + (streams / "out").string() + "' 2>'" + (streams / "err").string() + "'";
    const int status = std::system(line.c_str());  // NOLINT(cert-env33-c): the test's own text.
    out = streams.read("out");
    errors = streams.read("err");
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
  }

  nlohmann::json report() const { return nlohmann::json::parse(out); }

  static constexpr const char* cube =
      "v 0 0 0\nv 2 0 0\nv 2 2 0\nv 0 2 0\nv 0 0 2\nv 2 0 2\nv 2 2 2\nv 0 2 2\n"
      "l 1 2 3 4 1\nl 5 6 7 8 5\nl 1 5\nl 2 6\nl 3 7\nl 4 8\n";

  Scratch_folder folder;
  std::string out, errors;
};

inline bool contains(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

}  // namespace CGAL::Solid_reconstruction::test
