// SPDX-License-Identifier: GPL-3.0-or-later
// The meshes of DXF. These throw `Format_error`.
#pragma once

#include "io/dxf/dxf_entities.h"
#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal {

// The two kinds of POLYLINE that are meshes.
void read_polyface(Dxf_entity& entity, Span<const Dxf_record> vertices);
void read_grid(Dxf_entity& entity, Span<const Dxf_record> vertices);

// A MESH.
void read_subdivision_mesh(Dxf_entity& entity);

}  // namespace CGAL::Solid_reconstruction::internal
