// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <IGESData_IGESModel.hxx>
#include <gp_GTrsf.hxx>

namespace fleshout::occt {

// Restates what Open CASCADE would misread, without changing what it means. Afterwards no matrix
// has a matrix of its own.
void mend_iges(const char* path, const Handle(IGESData_IGESModel) & model);

// That of its matrix, or the identity.
gp_GTrsf own_place_of(const Handle(IGESData_IGESEntity) & entity);

}  // namespace fleshout::occt
