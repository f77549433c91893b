// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <sys/types.h>

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// A program that is given a text and answers with another. It does not outlive this object.
class Child_process {
public:
  explicit Child_process(std::vector<std::string> arguments);
  ~Child_process();
  Child_process(const Child_process&) = delete;
  Child_process& operator=(const Child_process&) = delete;

  bool has_started() const { return id_ != 0; }

  // Its standard output, for this standard input. Throws `Stopped` once `go_on` returns false.
  std::string answer(std::string_view input, const std::function<bool()>& go_on) const;

private:
  pid_t id_ = 0;
  int channel_ = -1;
};

}  // namespace CGAL::Solid_reconstruction::internal
