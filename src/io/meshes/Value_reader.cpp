// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/meshes/Value_reader.h"

#include "io/limits.h"

namespace CGAL::Solid_reconstruction::internal {

void Value_reader::fail(const std::string& reason) const {
  if (binary_) binary_->fail(reason);
  text_.fail(reason);
}

long Value_reader::binary_integer(Value_type type) {
  switch (type) {
    case Value_type::int8:
      return binary_->read<std::int8_t>();
    case Value_type::uint8:
      return binary_->read<std::uint8_t>();
    case Value_type::int16:
      return binary_->read<std::int16_t>();
    case Value_type::uint16:
      return binary_->read<std::uint16_t>();
    case Value_type::int32:
      return binary_->read<std::int32_t>();
    case Value_type::uint32:
      return binary_->read<std::uint32_t>();
    case Value_type::int64:
      return binary_->read<std::int64_t>();
    case Value_type::float32:
    case Value_type::float64:
      break;
  }
  fail("an index or a count is stored as a floating-point number");
}

Rational Value_reader::number(Value_type type) {
  if (!binary_) return text_.flowing("a number").number();
  if (type == Value_type::float32) return binary_->read_exactly<float>();
  if (type == Value_type::float64) return binary_->read_exactly<double>();
  return binary_integer(type);
}

std::size_t Value_reader::count(Value_type type, std::string_view what) {
  if (!binary_) return text_.flowing(what).count(what);
  const long value = binary_integer(type);
  if (value < 0 || static_cast<std::size_t>(value) > limits::elements)
    fail(std::string(what) + " cannot be " + std::to_string(value));
  return static_cast<std::size_t>(value);
}

void Value_reader::skip(Value_type type) {
  if (!binary_) {
    text_.flowing("a value").word("a value");
  } else if (type == Value_type::float32 || type == Value_type::float64) {
    binary_->take(type == Value_type::float32 ? sizeof(float) : sizeof(double));
  } else {
    binary_integer(type);
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
