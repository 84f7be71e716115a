#include "transformation.hpp"

#include "linalg/linalg.hpp"

namespace lab06 {

using irg::IRG;
using irg::Matrix;
using irg::Vector;

Matrix buildMatrix(const irg::IVector& eye, bool withPerspective) {
    Matrix tp = IRG::lookAtMatrix(eye, Vector(0, 0, 0), Vector(0, 1, 0));
    if (!withPerspective) {
        return tp;
    }
    const Matrix pr = IRG::buildFrustumMatrix(-0.5, 0.5, -0.5, 0.5, 1, 100);
    return tp.nMultiply(pr);
}

Vector transformVertex(const irg::Vertex3D& vert, const irg::IMatrix& m) {
    const Vector v(vert.position.x, vert.position.y, vert.position.z, 1.0);
    return v.toRowMatrix(false).nMultiply(m).toVector(false).nFromHomogeneous();
}

}  // namespace lab06
