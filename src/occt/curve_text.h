// SPDX-License-Identifier: GPL-3.0-or-later
// Curves as words of the output. Each number has a space before it.
#pragma once

#include <BRepAdaptor_Curve.hxx>
#include <Geom_Curve.hxx>

#include <string>

namespace fleshout::occt {

// These throw `std::runtime_error`, which names the entity, for a number that is too large.
std::string text_of(int entity, std::initializer_list<double> numbers);
std::string text_of(int entity, const gp_XYZ& point);

bool is_straight(const BRepAdaptor_Curve& curve);
bool is_conic(const BRepAdaptor_Curve& curve);

std::string arc_of(int entity, const BRepAdaptor_Curve& curve);
std::string spline_of(int entity, const Handle(Geom_Curve) & whole, double first, double last);

}  // namespace fleshout::occt
