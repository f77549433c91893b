// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/dxf/Dxf_filters.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr std::size_t numbers_in_a_matrix = 12;

Placement matrix_of(const Rational* rows) {
  Placement matrix;
  for (std::size_t i = 0; i < 3; ++i) {
    for (std::size_t j = 0; j < 3; ++j) matrix.columns[j].at[i] = rows[4 * i + j];
    matrix.origin.at[i] = rows[4 * i + 3];
  }
  return matrix;
}

}  // namespace

Dxf_filters::Dxf_filters(const std::vector<Dxf_record>& records) {
  for (const Dxf_record& record : records) {
    if (record.type == "DICTIONARY" || record.type == "SPATIAL_FILTER")
      by_handle_.emplace(record.text(5), &record);
  }
  by_handle_.erase("");
}

const Dxf_record* Dxf_filters::entry(const std::string& dictionary, std::string_view name) const {
  const auto found = by_handle_.find(dictionary);
  if (found == by_handle_.end()) return nullptr;
  const std::vector<Dxf_pair>& pairs = found->second->pairs;
  for (std::size_t i = 1; i < pairs.size(); ++i) {
    if (pairs[i - 1].code == 3 && pairs[i - 1].value == name &&
        by_handle_.count(pairs[i].value) != 0)
      return by_handle_.at(pairs[i].value);
  }
  return nullptr;
}

const Dxf_record* Dxf_filters::filter_of(const Dxf_record& insert) const {
  const Dxf_record* const filters = entry(insert.text(360), "ACAD_FILTER");
  const Dxf_record* const filter =
      filters != nullptr ? entry(filters->text(5), "SPATIAL") : nullptr;
  return filter != nullptr && filter->integer(71, 1) != 0 ? filter : nullptr;
}

std::shared_ptr<const Clip> clip_of(const Dxf_record& filter, const Placement& block,
                                    std::shared_ptr<const Clip> outer) {
  Clip::Ring ring;
  std::vector<Rational> numbers;
  for (const Dxf_pair& pair : filter.pairs) {
    if (pair.code == 10) ring.push_back({{pair.number(), 0, 0}});
    if (pair.code == 20 && !ring.empty()) ring.back().at[1] = pair.number();
    if (pair.code == 40) numbers.push_back(pair.number());
  }
  if (ring.size() < 2 || numbers.size() < 2 * numbers_in_a_matrix)
    filter.fail("lacks its boundary or its matrices");
  if (ring.size() == 2)
    ring = {
        ring[0], {{ring[1].at[0], ring[0].at[1], 0}}, ring[1], {{ring[0].at[0], ring[1].at[1], 0}}};
  // The first leads from where the block was when it was clipped back into the block, and the
  // second from there to the boundary.
  const Rational* const matrices = &numbers[numbers.size() - 2 * numbers_in_a_matrix];
  const std::optional<Placement> to_first_place = block.after(matrix_of(matrices)).inverse();
  if (!to_first_place) filter.fail("clips a block that is flattened, which cannot be applied");
  const auto clip = std::make_shared<Clip>(
      matrix_of(matrices + numbers_in_a_matrix).after(*to_first_place), std::move(outer));
  clip->add_region({ring}, Clip::Fill_rule::even_odd);
  clip->limit_depth(filter.integer(73) != 0 ? std::optional(filter.number(41)) : std::nullopt,
                    filter.integer(72) != 0 ? std::optional(numbers[0]) : std::nullopt);
  return clip;
}

}  // namespace CGAL::Solid_reconstruction::internal
