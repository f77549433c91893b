// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/text/Byte_reader.h"
#include "io/text/Text_reader.h"

#include <cstdint>
#include <optional>

namespace CGAL::Solid_reconstruction::internal {

enum class Value_type : std::uint8_t {
  int8,
  uint8,
  int16,
  uint16,
  int32,
  uint32,
  int64,
  float32,
  float64
};

// Typed numbers after a header in text, for formats whose body is either text or binary.
class Value_reader {
public:
  explicit Value_reader(Text_reader& text) : text_(text) {}

  // From here on the values are binary, beginning after the current line of `bytes`.
  void use_binary(std::string_view bytes, boost::endian::order order) {
    binary_.emplace(bytes, bytes.size() - text_.rest().size(), order);
  }

  // Goes back to reading the text, after the binary values.
  void end_binary() {
    if (binary_) text_.skip_to(binary_->rest());
    binary_.reset();
  }

  Rational number(Value_type type);
  std::size_t count(Value_type type, std::string_view what);
  void skip(Value_type type);

  // Of the last value, or 0 if that was binary.
  std::size_t line() const { return binary_ ? 0 : text_.line(); }
  [[noreturn]] void fail(const std::string& reason) const;

private:
  long binary_integer(Value_type type);

  Text_reader& text_;
  std::optional<Byte_reader> binary_;
};

}  // namespace CGAL::Solid_reconstruction::internal
