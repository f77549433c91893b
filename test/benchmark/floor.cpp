// SPDX-License-Identifier: GPL-3.0-or-later
// The floor: what it costs CGAL, with inexact constructions, just to read a finished triangle mesh
// and to test it for self-intersections.
//
// usage: benchmark_floor MESH.off                   the timed run
//        benchmark_floor MESH.off TRIANGLES.off     prepares its input

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Polygon_mesh_processing/self_intersections.h>
#include <CGAL/Polygon_mesh_processing/triangulate_faces.h>
#include <CGAL/Surface_mesh.h>

#include <fstream>
#include <iostream>

int main(int argc, char** argv) {
  namespace PMP = CGAL::Polygon_mesh_processing;
  CGAL::Surface_mesh<CGAL::Epick::Point_3> mesh;
  if (argc < 2) return 2;
  if (std::ifstream file(argv[1]); !CGAL::IO::read_OFF(file, mesh)) return 2;
  if (argc > 2) {
    std::ofstream file(argv[2]);
    file.precision(15);
    return PMP::triangulate_faces(mesh) && CGAL::IO::write_OFF(file, mesh) ? 0 : 2;
  }
  std::cout << (PMP::does_self_intersect(mesh) ? "intersects itself\n" : "sound\n");
}
