// SPDX-License-Identifier: GPL-3.0-or-later
// The readers and writers, one source file for each format. Readers take the bytes of a file and
// throw `Format_error`; writers return the bytes.
#pragma once

#include "io/Content.h"

#include <string>

namespace CGAL::Solid_reconstruction::internal {

Content read_csv(std::string bytes);
Content read_dxf(std::string bytes, const std::vector<std::string>& layers);
Content read_obj(std::string bytes);
Content read_off(std::string bytes);
Content read_ply(std::string bytes);
Content read_polylines(std::string bytes);
Content read_stl(std::string bytes);
Content read_vtk(std::string bytes);

std::string write_obj(const Mesh& mesh);
std::string write_off(const Mesh& mesh);
std::string write_ply(const Mesh& mesh);
std::string write_stl(const Mesh& triangles);

std::string write_obj(const Wire_frame& wire_frame);
std::string write_polylines(const Wire_frame& wire_frame);

}  // namespace CGAL::Solid_reconstruction::internal
