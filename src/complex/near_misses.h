// SPDX-License-Identifier: GPL-3.0-or-later
// What keeps the stages sound under a tolerance, where faces are not quite flat.
#pragma once

#include "complex/Virtual_face.h"

namespace CGAL::Solid_reconstruction::internal {

// Edges that are apart in space can meet when their plane is projected, which an arrangement must
// never see. Throws `Too_close` if they do, or if one meets one of the `isolated` vertices.
void require_plane_graph(const Skeleton& skeleton, Axis dropped, Span<const Edge> edges,
                         const std::vector<Vertex>& isolated);

// On a gently curved surface fitted planes overlap. Keeps the first of faces with the same edges.
void drop_repeated_faces(Face_complex& complex);

// Whether edges within a face would close a cycle there. They are then nearly, but not quite, in
// its plane, and have faces of their own, which it would duplicate.
bool would_divide(const Skeleton& skeleton, const Virtual_face& face,
                  const std::vector<Edge>& bridges);

}  // namespace CGAL::Solid_reconstruction::internal
