// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "support/ids.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// A view of consecutive values.
template <class T>
class Span {
public:
  Span(T* first, T* last) : first_(first), last_(last) {}
  template <class Container>
  Span(Container& values) : first_(values.data()), last_(values.data() + values.size()) {}

  T* data() const { return first_; }
  T* begin() const { return first_; }
  T* end() const { return last_; }
  std::size_t size() const { return static_cast<std::size_t>(last_ - first_); }
  bool empty() const { return first_ == last_; }
  T& operator[](std::size_t i) const { return first_[i]; }

private:
  T* first_;
  T* last_;
};

// A list of values for each id, all in one array.
template <class Id, class T>
class Lists {
public:
  Lists() = default;

  // `generate(add)` must call `add(id, value)` for every value. It runs twice, to count and to
  // fill, and each list keeps the order of those calls.
  template <class Generate>
  Lists(std::size_t count, Generate generate) : starts_(count + 2, 0) {
    generate([&](Id id, const T&) { ++starts_[number(id) + 2]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    values_.resize(starts_.back());
    generate([&](Id id, const T& value) { values_[starts_[number(id) + 1]++] = value; });
    starts_.pop_back();
  }

  template <class Range>
  Id add(const Range& list) {
    values_.insert(values_.end(), list.begin(), list.end());
    starts_.push_back(static_cast<std::uint32_t>(values_.size()));
    return to_id<Id>(size() - 1);
  }

  Span<const T> operator[](Id id) const {
    return {values_.data() + starts_[number(id)], values_.data() + starts_[number(id) + 1]};
  }
  Span<T> edit(Id id) {
    return {values_.data() + starts_[number(id)], values_.data() + starts_[number(id) + 1]};
  }

  std::size_t size() const { return starts_.size() - 1; }
  Ids<Id> ids() const { return Ids<Id>(size()); }

private:
  std::vector<std::uint32_t> starts_{0};
  std::vector<T> values_;
};

template <class Container>
void sort_unique(Container& values) {
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

template <class Container, class Predicate>
void erase_where(Container& values, Predicate predicate) {
  values.erase(std::remove_if(values.begin(), values.end(), predicate), values.end());
}

// Calls `visit(span)` for each maximal run of neighbours that `same` accepts.
template <class Container, class Same, class Visit>
void for_each_run(Container& values, Same same, Visit visit) {
  auto* first = values.data();
  auto* const end = first + values.size();
  while (first != end) {
    auto* last = first + 1;
    while (last != end && same(*first, *last)) ++last;
    visit(Span<std::remove_pointer_t<decltype(first)>>(first, last));
    first = last;
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
