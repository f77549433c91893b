// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "support/ids.h"

#include <utility>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// A vector that only one index type can index.
template <class Id, class T>
class Table : private std::vector<T> {
  using Base = std::vector<T>;

public:
  using Base::Base;
  using Base::begin, Base::end, Base::size, Base::empty, Base::reserve, Base::resize;
  using typename Base::const_iterator, typename Base::iterator, typename Base::value_type;

  explicit Table(Base values) : Base(std::move(values)) {}

  typename Base::reference operator[](Id id) { return Base::operator[](number(id)); }
  typename Base::const_reference operator[](Id id) const { return Base::operator[](number(id)); }

  Id add(T value) {
    Base::push_back(std::move(value));
    return to_id<Id>(size() - 1);
  }

  Ids<Id> ids() const { return Ids<Id>(size()); }
};

}  // namespace CGAL::Solid_reconstruction::internal
