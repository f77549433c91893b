// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/dxf/dxf_records.h"

#include "geometry/numbers.h"
#include "io/limits.h"
#include "io/text/Byte_reader.h"
#include "io/text/Text_reader.h"
#include "io/text/encoding.h"

#include <algorithm>
#include <array>
#include <cstdint>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view binary_sentinel = "AutoCAD Binary DXF\r\n\x1A\0"sv;

std::string_view without_blanks(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t") + 1);
}

class Record_builder {
public:
  // Returns whether more may follow.
  bool add(Dxf_pair pair) {
    constexpr int comment = 999;
    if (pair.code == 0) {
      if (pair.value == "EOF") return false;
      if (records_.size() > 3 * limits::elements) throw Format_error("it has too many records");
      records_.push_back({std::move(pair.value), pair.line, {}});
    } else if (!records_.empty() &&
               (pair.code < comment ||
                (pair.code > comment && records_.back().type == "DIMENSION"))) {
      records_.back().pairs.push_back(std::move(pair));
    }
    return true;
  }

  std::vector<Dxf_record> take() && {
    if (records_.empty()) throw Format_error("the file is empty: it has no SECTION");
    if (records_[0].type != "SECTION")
      throw Format_error("it is not DXF, which begins with a SECTION");
    return std::move(records_);
  }

  bool is_between_sections() const { return !records_.empty() && records_.back().type == "ENDSEC"; }

private:
  std::vector<Dxf_record> records_;
};

std::vector<Dxf_record> read_text(std::string_view rest) {
  if (rest.find_first_not_of(" \t\n") == std::string_view::npos)
    throw Format_error("the file is empty");
  std::size_t line = 0;
  const auto next_line = [&] {
    const std::string_view text = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(text.size() + 1, rest.size()));
    ++line;
    return without_blanks(text);
  };
  Record_builder builder;
  while (!rest.empty()) {
    const std::string_view text = next_line();
    if (text.empty()) continue;
    const std::optional<long> code = parse_integer(text);
    if (!code || std::abs(*code) > 9999)
      fail_at_line(line, quote(text) + " is not a group code of DXF");
    const std::string_view value = next_line();
    if (!builder.add({static_cast<int>(*code), std::string(value), line}))
      return std::move(builder).take();
  }
  if (!builder.is_between_sections())
    fail_at_line(std::max<std::size_t>(line, 1), "the file is cut short");
  return std::move(builder).take();
}

std::string binary_value(Byte_reader& reader, int code, const std::string& code_page) {
  const auto within = [&](std::initializer_list<std::array<int, 2>> ranges) {
    return std::any_of(ranges.begin(), ranges.end(),
                       [&](const auto& range) { return range[0] <= code && code <= range[1]; });
  };
  if (within({{10, 59}, {110, 149}, {210, 239}, {460, 469}, {1010, 1059}}))
    return shortest_text(reader.read<double>());
  if (within({{60, 79}, {170, 179}, {270, 289}, {370, 389}, {400, 409}, {1060, 1070}}))
    return std::to_string(reader.read<std::int16_t>());
  if (within({{90, 99}, {420, 429}, {440, 459}, {1071, 1071}}))
    return std::to_string(reader.read<std::int32_t>());
  if (within({{160, 169}})) return std::to_string(reader.read<std::int64_t>());
  if (within({{290, 299}})) return std::to_string(reader.read<std::uint8_t>());
  if (within({{310, 319}, {1004, 1004}})) {
    reader.take(reader.read<std::uint8_t>());
    return "";
  }
  const std::string_view text = reader.rest().substr(0, reader.rest().find('\0'));
  reader.take(text.size() + 1);
  return decode_text(std::string(text), code_page);
}

std::vector<Dxf_record> read_binary(std::string_view bytes, const std::string& code_page) {
  Byte_reader reader(bytes, binary_sentinel.size(), boost::endian::order::little);
  // Before release 13 a group code is one byte, and 255 announces a wider one.
  const bool has_wide_codes = reader.rest().substr(0, 2) == "\0\0"sv;
  Record_builder builder;
  for (bool more = true; more;) {
    int code = has_wide_codes ? reader.read<std::int16_t>() : reader.read<std::uint8_t>();
    if (!has_wide_codes && code == 255) code = reader.read<std::int16_t>();
    more = builder.add({code, binary_value(reader, code, code_page), 0});
  }
  return std::move(builder).take();
}

// The one that the header names, such as ANSI_1251.
std::string code_page_of(std::string_view bytes) {
  const std::string_view header =
      bytes.substr(std::min(bytes.find("$DWGCODEPAGE"), bytes.size()), 40);
  const std::string_view name =
      header.substr(std::min(lower_case(header).find("ansi_"), header.size()));
  if (name.empty()) return "CP1252";
  return "CP" + std::string(name.substr(5, name.find_first_not_of("0123456789", 5) - 5));
}

}  // namespace

Rational Dxf_pair::number() const {
  // Some exporters write the decimal comma of their locale.
  std::string text = value;
  std::replace(text.begin(), text.end(), ',', '.');
  Rational result;
  read_number(text, line, result);
  return result;
}

long Dxf_pair::integer() const {
  const Rational result = number();
  if (result.get_den() != 1 || !result.get_num().fits_sint_p())
    fail_at_line(line, quote(value) + " is not a small integer");
  return result.get_num().get_si();
}

const Dxf_pair* Dxf_record::find(int code) const {
  const auto found = std::find_if(pairs.begin(), pairs.end(),
                                  [&](const Dxf_pair& pair) { return pair.code == code; });
  return found == pairs.end() ? nullptr : &*found;
}

std::string Dxf_record::text(int code, const std::string& fallback) const {
  const Dxf_pair* pair = find(code);
  return pair != nullptr ? pair->value : fallback;
}

Rational Dxf_record::number(int code, const Rational& fallback) const {
  const Dxf_pair* pair = find(code);
  return pair != nullptr ? pair->number() : fallback;
}

long Dxf_record::integer(int code, long fallback) const {
  const Dxf_pair* pair = find(code);
  return pair != nullptr ? pair->integer() : fallback;
}

void Dxf_record::fail(const std::string& reason) const {
  fail_at_line(line, "the " + quote(type) + " " + reason);
}

std::vector<Dxf_record> read_dxf_records(std::string bytes) {
  if (bytes.compare(0, 4, "AC10") == 0)
    throw Format_error("it is DWG, whatever its name; save it as DXF");
  const std::string code_page = code_page_of(bytes);
  if (bytes.compare(0, binary_sentinel.size(), binary_sentinel) == 0)
    return read_binary(bytes, code_page);
  return read_text(decode_text(std::move(bytes), code_page));
}

}  // namespace CGAL::Solid_reconstruction::internal
