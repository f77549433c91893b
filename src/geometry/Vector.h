// SPDX-License-Identifier: GPL-3.0-or-later
// Vectors over any number type, so that one formula serves the filter and the exact evaluation.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace CGAL::Solid_reconstruction::internal {

enum class Axis : std::uint8_t { x, y, z };
constexpr std::array<Axis, 3> axes{Axis::x, Axis::y, Axis::z};
constexpr Axis next(Axis axis) {
  return axis == Axis::x ? Axis::y : axis == Axis::y ? Axis::z : Axis::x;
}
constexpr Axis previous(Axis axis) { return next(next(axis)); }

template <class T>
struct Vector {
  using Number = T;
  std::array<T, 3> at;

  const T& operator[](Axis axis) const { return at[static_cast<std::size_t>(axis)]; }
  T& operator[](Axis axis) { return at[static_cast<std::size_t>(axis)]; }
};

template <class T>
inline Vector<T> operator+(const Vector<T>& a, const Vector<T>& b) {
  return {{T(a.at[0] + b.at[0]), T(a.at[1] + b.at[1]), T(a.at[2] + b.at[2])}};
}

template <class T>
inline Vector<T> operator-(const Vector<T>& a, const Vector<T>& b) {
  return {{T(a.at[0] - b.at[0]), T(a.at[1] - b.at[1]), T(a.at[2] - b.at[2])}};
}

template <class T>
inline Vector<T> operator*(const Vector<T>& a, const typename Vector<T>::Number& factor) {
  return {{T(a.at[0] * factor), T(a.at[1] * factor), T(a.at[2] * factor)}};
}

template <class T>
inline T dot(const Vector<T>& a, const Vector<T>& b) {
  return T(a.at[0] * b.at[0] + a.at[1] * b.at[1] + a.at[2] * b.at[2]);
}

// One coordinate of the cross product: the determinant in the projection that drops `axis`.
template <class T>
inline T cross(const Vector<T>& a, const Vector<T>& b, Axis axis) {
  return T(a[next(axis)] * b[previous(axis)] - a[previous(axis)] * b[next(axis)]);
}

template <class T>
inline Vector<T> cross(const Vector<T>& a, const Vector<T>& b) {
  return {{cross(a, b, Axis::x), cross(a, b, Axis::y), cross(a, b, Axis::z)}};
}

// The normal of a triangle, twice as long as its area.
template <class T>
inline Vector<T> normal(const Vector<T>& a, const Vector<T>& b, const Vector<T>& c) {
  return cross(b - a, c - a);
}

}  // namespace CGAL::Solid_reconstruction::internal
