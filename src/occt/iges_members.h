// SPDX-License-Identifier: GPL-3.0-or-later
// How the entities of IGES place one another.
#pragma once

#include <IGESData_IGESEntity.hxx>
#include <gp_GTrsf.hxx>

#include <functional>

namespace fleshout::occt {

using Iges_entity = Handle(IGESData_IGESEntity);

// Whether it is a group, a composite curve, a subfigure, an instance or an array.
bool has_members(const Iges_entity& entity);

// Visits each copy of each member, with its place within the entity.
void for_each_member(const Iges_entity& entity,
                     const std::function<void(const Iges_entity&, const gp_GTrsf&)>& visit);

}  // namespace fleshout::occt
