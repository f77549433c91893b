// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/files.h"
#include "io/text/numbers.h"

#include <boost/endian/conversion.hpp>

#include <algorithm>
#include <array>
#include <cstring>
#include <string>
#include <string_view>

namespace CGAL::Solid_reconstruction::internal {

// Reads binary numbers. Every failure is a `Format_error` that names the byte.
class Byte_reader {
public:
  Byte_reader(std::string_view bytes, std::size_t start, boost::endian::order order)
      : bytes_(bytes), at_(start), order_(order) {}

  template <class Number>
  Number read() {
    std::array<char, sizeof(Number)> raw{};
    std::copy_n(take(raw.size()), raw.size(), raw.begin());
    if (order_ != boost::endian::order::native) std::reverse(raw.begin(), raw.end());
    Number number{};
    std::memcpy(&number, raw.data(), raw.size());
    return number;
  }

  template <class Number>
  Rational read_exactly() {
    const auto number = read<Number>();
    try {
      return shortest_decimal(number);
    } catch (const std::invalid_argument& error) {
      fail(error.what());
    }
  }

  const char* take(std::size_t count) {
    if (bytes_.size() - at_ < count) fail("the file is cut short");
    at_ += count;
    return bytes_.data() + at_ - count;
  }

  std::string_view rest() const { return bytes_.substr(at_); }

  [[noreturn]] void fail(const std::string& reason) const {
    throw Format_error("byte " + std::to_string(at_) + ": " + reason);
  }

private:
  std::string_view bytes_;
  std::size_t at_;
  boost::endian::order order_;
};

}  // namespace CGAL::Solid_reconstruction::internal
